// Opens the entry that the address names.
(() => {
  function openLinked() {
    const entry = document.getElementById(location.hash.slice(1));
    if (entry?.tagName !== "DETAILS") return;
    entry.open = true;
    entry.scrollIntoView({ behavior: "instant" });
    entry.firstChild.focus({ preventScroll: true });
  }

  openLinked();
  addEventListener("hashchange", openLinked);
})();
