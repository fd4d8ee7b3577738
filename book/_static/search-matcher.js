// Ranks the catalogue's entries for a query. It follows shiprules/study/wording.py and search.py function by
// function, on the index and vocabulary that they export, and a test holds it to the same answers.
globalThis.shiprulesMatcher = (catalogue) => {
  const [NAME, SYMBOL, EXACT_SYMBOL, CITED, PAIR] = "@$=#+";
  const { shares } = catalogue;
  const [index, spellings, relatives, letters, books] = ["index", "spellings", "relatives", "letters", "books"].map(
    (name) => new Map(Object.entries(catalogue[name])),
  );
  const terms = [...index.keys()];
  const isAlphabetic = (text) => /^\p{L}+$/u.test(text);
  const sharing = (some, share) => some.map((term) => [term, share]);
  const isKnown = (want) => want.some(([term]) => index.has(term));
  const applied = (rules, flags, text) =>
    rules.reduce((sofar, [pattern, replacement]) => sofar.replace(new RegExp(pattern, flags), replacement), text);

  function pieces(text) {
    const signs = [...text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "")];
    const plain = signs.map((sign) => letters.get(sign) ?? sign).join("").trim().replace(/\s+/g, " ");
    return applied(catalogue.rewrites, "gi", plain)
      .split(" ")
      .map((piece) => piece.replace(/^["'“‘([`]+|["”)\]`.,;:?!]+$/g, ""))
      .filter(Boolean);
  }

  function* words(text) {
    const typed = text.match(/[\p{L}\p{N}]+/gu) ?? [];
    const stems = typed.map((word) => applied(catalogue.endings, "", word.toLowerCase()));
    for (let start = 0, end; start < typed.length; start = end) {
      const phrase = () => stems.slice(start, end).join(" ");
      end = Math.min(start + catalogue.longestPhrase, typed.length);
      while (end > start + 1 && !spellings.has(phrase())) end--;
      const found = (spellings.get(phrase()) ?? phrase()).split(" ");
      if (end - start > 1 || found.length > 1) yield* found.map((term) => [term, ""]);
      else if (!catalogue.ignored.includes(typed[start].toLowerCase()) || typed.length === 1) {
        yield [found[0], typed[start]];
      }
    }
  }

  // A want is a list of [term, share]. Where a term comes twice, the later share holds.
  function clause(path) {
    const term = CITED + path.join(".");
    const want = sharing(terms.filter((each) => each.startsWith(`${term}.`)), shares.below);
    for (let depth = 2; depth < path.length; depth++) {
      if (!isAlphabetic(path[depth - 2]) || /^\d+$/.test(path[0])) {
        want.push([CITED + path.slice(0, depth).join("."), Math.floor(shares.above / (path.length - depth))]);
      }
    }
    return [...want, [term, shares.same]];
  }

  function symbol(typed) {
    const exact = typed.replace(/[_,.(){}\\$-]/g, "");
    return [
      [SYMBOL + exact.replace(/['*]/g, "").toLowerCase(), shares.other_case],
      [EXACT_SYMBOL + exact, shares.same],
    ];
  }

  const shortened = (word) => [word, ...[...word].map((_, place) => word.slice(0, place) + word.slice(place + 1))];

  function word(term, typed) {
    const canBegin = term.length > 2 && isAlphabetic(term) && !books.has(term);
    const isPlainWord = typed.length > 2 && /^\p{Ll}+$/u.test(typed) && index.has(term);
    const want = [
      ...sharing(canBegin ? terms.filter((each) => each.startsWith(term)) : [], shares.begun),
      ...sharing(relatives.get(term) ?? [], shares.related),
      ...(typed && !isPlainWord && !books.has(term) ? symbol(typed) : []),
      [term, shares.same],
    ];
    if (term.length <= 4 || !isAlphabetic(term) || isKnown(want)) return want;
    const slips = new Set(shortened(term));
    const alike = terms.filter((each) => each[0] === term[0] && shortened(each).some((slip) => slips.has(slip)));
    return sharing(alike, shares.misspelt);
  }

  function wholePiece(piece) {
    const small = piece.toLowerCase();
    if (new RegExp(catalogue.clause).test(small)) return [...clause(small.split(/[.-]/)), [small, shares.same]];
    if (/^[\p{L}\p{N}]+$/u.test(piece)) return null;
    const want = [[NAME + small.replace(/^shiprules\./, "").split("(")[0], shares.same], ...symbol(piece)];
    return isKnown(want) ? want : null;
  }

  function wants(query) {
    const [found, rest] = [[], []];
    for (const piece of pieces([...query].slice(0, catalogue.longestQuery).join(""))) {
      const want = wholePiece(piece);
      if (want) found.push(want);
      else rest.push(piece);
    }
    const plain = [...words(rest.join(" "))];
    const pairs = plain.slice(1).map(([term], place) => `${PAIR}${plain[place][0]} ${term}`);
    return [[...found, ...plain.map(([term, typed]) => word(term, typed))], pairs];
  }

  function* weights(term) {
    const packed = index.get(term) ?? [];
    for (let place = 0, position = 0; place < packed.length; place += 2) {
      yield [(position += packed[place]), packed[place + 1]];
    }
  }

  return function matches(query) {
    const [wanted, pairs] = wants(query);
    const [scores, met] = [new Map(), new Map()];
    for (const want of wanted) {
      const best = new Map();
      for (const [term, share] of new Map(want)) {
        for (const [position, weight] of weights(term)) {
          best.set(position, Math.max(best.get(position) ?? 0, weight * share));
        }
      }
      for (const [position, score] of best) {
        scores.set(position, (scores.get(position) ?? 0) + score);
        met.set(position, (met.get(position) ?? 0) + 1);
      }
    }
    for (const [position, weight] of pairs.flatMap((pair) => [...weights(pair)])) {
      scores.set(position, (scores.get(position) ?? 0) + weight * shares.same);
    }
    const ranked = [...scores.keys()].sort((one, other) => scores.get(other) - scores.get(one) || one - other);
    const meeting = (count) => ranked.filter((position) => met.get(position) === count);
    const whole = meeting(wanted.length);
    return { whole, near: whole.length ? [] : meeting(wanted.length - 1) };
  };
};
