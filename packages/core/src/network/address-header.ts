/** Rewrites the header that `TENURE_ADDRESS_HEADER` names in the form of `X-Forwarded-For`: a list of addresses. */
export function asForwardedFor(name: string, value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  if (name === "forwarded") return splitOutsideQuotes(value, ",").map(clientOf).join(",");
  // CloudFront always adds the port, and puts no brackets around an IPv6 address.
  if (name === "cloudfront-viewer-address") return value.replace(/:\d+$/, "");
  return value;
}

/** One element of RFC 7239's header, such as `for="[2001:db8::7]:443";proto=https`. A hidden address gives nothing. */
function clientOf(element: string): string {
  const pair = splitOutsideQuotes(element, ";").find((each) => /^\s*for=/i.test(each)) ?? "";
  return /^for=("?)([\w.:[\]%-]+?)(?::_[\w.-]+)?\1$/i.exec(pair.trim())?.[2] ?? "";
}

/** Reads from the end, so that a quote that the client left open cannot swallow what the proxies added after it. */
function splitOutsideQuotes(text: string, separator: string): string[] {
  const parts = [];
  let end = text.length;
  let isQuoted = false;
  for (let index = end - 1; index >= 0; index--) {
    if (text[index] === '"') isQuoted = !isQuoted || text[index - 1] === "\\";
    else if (text[index] === separator && !isQuoted) {
      parts.push(text.slice(index + 1, end));
      end = index;
    }
  }
  return [...parts, text.slice(0, end)].reverse();
}
