import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

/** The light margin, in squares, that the QR standard asks for. */
const QUIET_ZONE = 4;

export function QrCode({ text, label }: { text: string; label: string }): ReactElement {
  const { data: code, isError } = useQuery({
    queryKey: ["qr-code", text],
    // The library is loaded here, so that no other page pays for it.
    queryFn: async () => (await import("uqr")).encode(text, { ecc: "M", border: QUIET_ZONE }),
    // The text is a secret, and must not outlive the page that shows it.
    gcTime: 0,
  });
  if (!code) return isError ? <p className="muted">The QR code could not be drawn.</p> : <div className="qr-code" />;

  const squares = code.data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg className="qr-code" role="img" aria-label={label} viewBox={`0 0 ${code.size} ${code.size}`}>
      <path d={squares.join("")} />
    </svg>
  );
}
