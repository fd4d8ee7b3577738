// The search page: the catalogue's matches, above Sphinx's own hits in the text of the pages.
(() => {
  const FIRST = 10;
  const MORE = 50;
  const ENDING = /([a-z]{3}[iy])[sz](?=e|ing|ation)/;
  const KINDS = { calculation: "Calculator", checklist: "Checklist", gap: "Not computed" };
  const catalogue = window.shiprulesCatalogue;
  const query = (new URLSearchParams(location.search).get("q") ?? "").trim();
  const element = (name, properties) => Object.assign(document.createElement(name), properties);
  const part = (name) => document.getElementById(`catalogue-${name}`);

  function item(position) {
    const [id, kind, titleHtml, clauses, href] = catalogue.entries[position];
    const book = id.split(".")[0];
    const about = element("div");
    about.append(
      element("abbr", { textContent: book.toUpperCase(), title: catalogue.books[book] }),
      ` ${clauses} · ${KINDS[kind]}`,
      ...(kind === "calculation" ? [" · ", element("code", { textContent: id })] : []),
    );
    const row = element("li");
    row.append(element("a", { href, innerHTML: titleHtml }), about);
    return row;
  }

  function summary({ whole, near }) {
    if (whole.length) return `${whole.length} found for “${query}”${whole.length > 1 ? ", the best first" : ""}.`;
    if (near.length) return `Nothing has all of “${query}”. Each of these lacks one word.`;
    return `Nothing found for “${query}”. Try other words, or the clause above this one.`;
  }

  function showCatalogue() {
    const found = shiprulesMatcher(catalogue)(query);
    const waiting = [...found.whole, ...found.near];
    function showNext(count) {
      const rows = waiting.splice(0, count).map(item);
      part("list").append(...rows);
      part("more").hidden = !waiting.length;
      part("more").textContent = `Show ${Math.min(waiting.length, MORE)} more`;
      return rows[0];
    }
    part("summary").textContent = summary(found);
    showNext(FIRST);
    part("more").addEventListener("click", () => showNext(MORE).firstChild.focus());
  }

  // Sphinx knows one spelling at a time, so each word of a variant in the query is given the pages of them all.
  function teachSphinxVariants({ terms, titleterms }) {
    const stemmer = new Stemmer();
    const stems = (text) => splitQuery(text.toLowerCase()).map((word) => stemmer.stemWord(word));
    const pagesIn = (table, stem) => (Object.hasOwn(table, stem) ? [table[stem]].flat() : []);
    const common = (lists) => lists.reduce((sofar, pages) => sofar.filter((page) => pages.includes(page)));
    const inText = (stem) => [...pagesIn(terms, stem), ...pagesIn(titleterms, stem)];
    const inTitle = (stem) => pagesIn(titleterms, stem);
    const endings = splitQuery(query.toLowerCase())
      .filter((word) => ENDING.test(word))
      .map((word) => [word.replace(ENDING, "$1s"), word.replace(ENDING, "$1z")]);
    const asked = ` ${stems(query).join(" ")} `;
    for (const group of [...catalogue.variants, ...endings].map((spellings) => spellings.map(stems))) {
      for (const stem of group.filter((spelling) => asked.includes(` ${spelling.join(" ")} `)).flat()) {
        for (const [table, pagesOf] of [[terms, inText], [titleterms, inTitle]]) {
          const others = group.flatMap((spelling) => common(spelling.map(pagesOf)));
          table[stem] = [...new Set([...pagesIn(table, stem), ...others])];
        }
      }
    }
    for (const table of [terms, titleterms]) {
      for (const letter of "abcdefghijklmnopqrstuvwxyz") delete table[letter]; // the B of 4.B.3 is on every page
      // Or Sphinx fails on the word "constructor", which every object has.
      Object.setPrototypeOf(table, { __proto__: null, hasOwnProperty: Object.prototype.hasOwnProperty });
    }
  }

  // Sphinx would mark the query's words on the next page. That helps in prose, but not in a calculator.
  function markOnlyPageHits() {
    const words = splitQuery(query.toLowerCase()).filter((word) => word.length > 2 && !stopwords.includes(word));
    localStorage.removeItem("sphinx_highlight_terms");
    document.getElementById("search-results").addEventListener("click", ({ target }) => {
      if (target.closest("a")) localStorage.setItem("sphinx_highlight_terms", words.join(" "));
    });
  }

  if (!query) return;
  Object.assign(Documentation.TRANSLATIONS, {
    "Search Results": "Pages",
    "Search finished, found ${resultCount} page(s) matching the search query.": "${resultCount} found in the text of the handbook.",
    "Your search did not match any documents. Please make sure that all words are spelled correctly and that you've selected enough categories.":
      "Nothing found in the text of the handbook.",
  });
  // This runs before Sphinx searches, which waits for the whole document.
  part("results").hidden = false;
  if (!catalogue) {
    part("summary").textContent = "Their index did not load. Check your connection and reload the page.";
    return;
  }
  showCatalogue();
  if (Search.hasIndex()) teachSphinxVariants(Search._index);
  addEventListener("DOMContentLoaded", markOnlyPageHits);
})();
