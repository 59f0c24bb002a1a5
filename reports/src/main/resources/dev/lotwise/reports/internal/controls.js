
function listSections() {
  const nav = document.querySelector("nav");
  for (const section of document.querySelectorAll("nav ~ section")) {
    const link = nav.appendChild(document.createElement("a"));
    link.href = "#" + section.id;
    link.textContent = section.querySelector("h2").textContent;
  }
}

function drawCharts() {
  for (const element of document.querySelectorAll("[data-chart]")) {
    const { chart: kind, axis } = element.dataset;
    const marks = JSON.parse(element.dataset.marks);
    if (!marks[0].y) {
      element.style.height = 60 + 34 * marks.length + "px";
    }
    charts.mount(element, (width) => charts.kinds[kind](marks, axis, width));
  }
}

function drawStock() {
  const choices = JSON.parse(document.getElementById("stock").dataset.fans);
  const select = document.getElementById("stock-item");
  document.querySelectorAll(".fan").forEach((element, strategy) => {
    const colour = getComputedStyle(element).getPropertyValue("--colour").trim();
    const draw = charts.mount(element, () => {
      const fans = choices[select.selectedIndex];
      const units = fans.flat(2);
      const extremes = [Math.min, Math.max].map((pick) => units.reduce((one, other) => pick(one, other)));
      return charts.fan(fans[strategy], extremes, colour);
    });
    select.addEventListener("change", draw);
  });
}

function searchItems() {
  const search = document.getElementById("item-search");
  const rows = [...document.querySelectorAll("#items tbody tr")];
  search.addEventListener("input", () => {
    const wanted = search.value.trim().toLowerCase();
    const found = new Set();
    for (const row of rows) {
      const item = row.querySelector("th span").textContent;
      row.hidden = !item.toLowerCase().includes(wanted);
      if (!row.hidden) {
        found.add(item);
      }
    }
    document.querySelector("#items output").textContent = wanted ? found.size + " found" : "";
  });
}

// Paper cannot be unfolded, so plans and warnings are opened for it.
function unfoldToPrint() {
  let folded = [];
  addEventListener("beforeprint", () => {
    folded = [...document.querySelectorAll(":is(#plans, #notes) details:not([open])")];
    folded.forEach((details) => (details.open = true));
  });
  addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)));
}

document.documentElement.classList.add("js");
listSections();
searchItems();
unfoldToPrint();
drawCharts();
drawStock();
