// Sorts, filters and pages a table. The document holds one page of rows at a time, however many there are.
page.views.table = (element, laterRows) => {
  const FEW_ROWS = 12;
  const body = element.querySelector("tbody");
  const tools = element.querySelector(".tools");
  const headings = Array.from(element.querySelectorAll("th"));
  const pageSize = body.rows.length;
  const all = Array.from(body.rows, (row) => Array.from(row.cells, (cell) => cell.textContent)).concat(laterRows);
  const collator = new Intl.Collator("en", { numeric: true });
  let sorted = all;
  let matching = all;
  let filter = "";
  let first = 0;
  let previous, next;

  function show(from) {
    first = from;
    const rows = matching.slice(first, first + pageSize);
    body.textContent = "";
    for (const cells of rows) {
      const row = page.add(body, "tr");
      cells.forEach((cell, column) => page.add(row, "td", headings[column].className, cell));
    }
    element.querySelector(".scroll").scrollTop = 0;
    const range = rows.length ? `Rows ${first + 1}–${first + rows.length} of ${matching.length}` : "No rows";
    tools.querySelector(".count").textContent = range + (filter ? ` that match “${filter}”, out of ${all.length}` : "");
    if (next) {
      previous.disabled = first === 0;
      next.disabled = first + pageSize >= matching.length;
    }
  }

  function select() {
    matching = filter ? sorted.filter((cells) => cells.some((cell) => cell.toLowerCase().includes(filter))) : sorted;
    show(0);
  }

  // Ascending, then descending, then the original order. Numbers precede text, and empty cells come last.
  function sortBy(column) {
    const heading = headings[column];
    const order = { none: "ascending", ascending: "descending" }[heading.getAttribute("aria-sort") || "none"];
    headings.forEach((other) => other.removeAttribute("aria-sort"));
    sorted = all;
    if (order) {
      heading.setAttribute("aria-sort", order);
      const sign = order === "ascending" ? 1 : -1;
      const numeric = heading.classList.contains("number");
      const keyed = all.map((cells) => {
        const text = cells[column];
        return { cells, text, rank: text === "" ? 2 : numeric && !isNaN(text) ? 0 : 1, number: Number(text) };
      });
      keyed.sort((a, b) => a.rank - b.rank || sign * (a.rank ? collator.compare(a.text, b.text) : a.number - b.number));
      sorted = keyed.map((row) => row.cells);
    }
    select();
  }

  headings.forEach((heading, column) => heading.addEventListener("click", () => sortBy(column)));
  if (all.length > FEW_ROWS) {
    const search = page.add(tools, "input");
    search.type = "search";
    search.placeholder = "Filter rows";
    search.setAttribute("aria-label", search.placeholder);
    search.addEventListener("input", () => {
      filter = search.value.trim().toLowerCase();
      select();
    });
  }
  if (laterRows.length) {
    previous = page.button(tools, "‹", "Previous rows", () => show(first - pageSize));
    next = page.button(tools, "›", "Next rows", () => show(first + pageSize));
    previous.disabled = true;
  }
};
