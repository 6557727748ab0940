// In `skep dev` only. Reloads the page when the site changes, and stays where the reader was.
const RETRY_MS = 500;
const SCROLL_KEY = `skep-scroll:${location.pathname}`;

let version: unknown;

function connect(): void {
  const socket = new WebSocket(new URL('reload', import.meta.url).href.replace(/^http/, 'ws'));
  socket.onmessage = ({ data }) => {
    version ??= data;
    if (version === data) return;
    sessionStorage.setItem(SCROLL_KEY, String(scrollY));
    location.reload();
  };
  socket.onclose = () => setTimeout(connect, RETRY_MS);
}

// Left to itself, a browser may jump to the address's anchor instead, or glide down from the top.
const top = sessionStorage.getItem(SCROLL_KEY);
sessionStorage.removeItem(SCROLL_KEY);
if (top) scrollTo({ top: Number(top), behavior: 'instant' });
connect();

export {};
