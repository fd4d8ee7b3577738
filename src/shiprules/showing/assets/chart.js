// A chart takes sixty cases or more, and Python can do nothing else meanwhile. So it follows the result: at once if
// it is quick, when the reader pauses if it is slow, and on request if it takes seconds.
function chartOf(form, request) {
  const part = form.querySelector("[data-part=chart]");
  let timer;
  let tookMs = 0;

  function put(html) {
    replacePart(part, html);
    part.removeAttribute("aria-busy");
  }

  function hold(dim) {
    timer = clearTimeout(timer);
    if (dim) part.setAttribute("aria-busy", "true");
  }

  function drawAfter(delay, fields) {
    const own = (timer = setTimeout(async () => {
      const start = performance.now();
      const reply = await request(fields).catch(() => null);
      tookMs = performance.now() - start;
      if (own !== timer) return;
      put(reply?.parts.chart ?? "");
      if (Object.keys(reply?.errors ?? {}).length) showErrors(form, reply.errors);
    }, delay));
  }

  function follow(fields) {
    if (tookMs < 2000) return drawAfter(tookMs > 50 ? SLOW_MS : 0, fields);
    put('<button type="button">Draw the chart (some seconds)</button>');
    part.firstChild.onclick = () => {
      hold(true);
      drawAfter(0, fields);
    };
  }

  return part && { put, hold, follow };
}
