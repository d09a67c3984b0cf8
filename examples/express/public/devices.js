// public/devices.js
async function showDevices() {
  const reply = await fetch("/tenure/api/auth/sessions");
  // Only a 401 means that this browser is signed out. After any other failure the list stays as it is.
  if (reply.status === 401) return location.assign("/login");
  if (!reply.ok) return;
  const { data } = await reply.json();
  document.querySelector("#devices").replaceChildren(...data.sessions.map(rowOf));
}

function rowOf({ id, device, isCurrent }) {
  const row = document.createElement("li");
  const button = document.createElement("button");
  button.textContent = "Revoke";
  button.onclick = () => fetch(`/tenure/api/auth/sessions/${id}`, { method: "DELETE" }).then(showDevices);
  row.append(`${device.browser} on ${device.os} `, isCurrent ? "(this device)" : button);
  return row;
}

// Tenure sends a message whenever one of this user's sessions starts or ends.
const changes = new EventSource("/tenure/trpc/session.watch");
changes.onopen = changes.onmessage = changes.onerror = showDevices;
