"use strict";

// Names come from the user: they reach the page as text nodes only, never as markup or a template.
const charts = (() => {
  const theme = getComputedStyle(document.body);
  const [INK, MUTED, RULE] = ["--ink", "--muted", "--rule"].map((name) => theme.getPropertyValue(name).trim());
  // ECharts makes room for an axis label in its default font, unless the label names its own.
  const { fontFamily } = theme;
  const number = (value) => value.toLocaleString("en", { maximumSignificantDigits: 10 }).replace("-", "−");

  function colourOf(className) {
    return getComputedStyle(document.querySelector("." + className)).getPropertyValue("--colour").trim();
  }

  function tip(...lines) {
    const box = document.createElement("div");
    box.className = "tip";
    for (const line of lines) {
      box.appendChild(document.createElement("div")).textContent = line;
    }
    return box;
  }

  function valueAxis(name, settings) {
    return {
      type: "value",
      name,
      nameLocation: "middle",
      nameGap: 28,
      nameTextStyle: { color: MUTED },
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { color: MUTED, fontFamily, formatter: number, hideOverlap: true },
      splitLine: { lineStyle: { color: RULE } },
      splitNumber: 4,
      ...settings,
    };
  }

  function segment(from, to, color, width) {
    return { type: "line", data: [from, to], symbol: "none", silent: true, lineStyle: { color, width, cap: "round" } };
  }

  // A mark's interval along x, its interval along y if it has one, and its dot.
  function drawMark(mark, y, label) {
    const color = colourOf(mark.colour);
    const { mean: x, halfWidth } = mark.x;
    const series = [segment([x - halfWidth, y], [x + halfWidth, y], color, 3)];
    if (mark.y) {
      series.push(segment([x, y - mark.y.halfWidth], [x, y + mark.y.halfWidth], color, 3));
    }
    const lines = mark.y ? ["Total cost " + mark.y.text, "Fill rate " + mark.x.text] : [mark.x.text];
    series.push({
      type: "scatter",
      data: [[x, y]],
      z: 5,
      symbolSize: 11,
      itemStyle: { color: mark.hollow ? "#fff" : color, borderColor: color, borderWidth: 2.5, opacity: 1 },
      label,
      labelLayout: { hideOverlap: true },
      tooltip: { formatter: () => tip(mark.label, ...lines, mark.hollow ? "Misses a service target" : "") },
    });
    return series;
  }

  function intervals(marks, axis, width) {
    return {
      grid: { left: 4, right: 28, top: 8, bottom: 26, containLabel: true },
      xAxis: valueAxis(axis, { scale: true, splitNumber: width < 420 ? 2 : 4 }),
      yAxis: {
        type: "category",
        inverse: true,
        data: marks.map((mark) => mark.label),
        axisLine: { show: false },
        axisTick: { show: false },
        axisLabel: { color: INK, fontFamily, fontSize: 13, interval: 0, formatter: (name) => shorten(name, width) },
      },
      series: marks.flatMap((mark, row) => drawMark(mark, row, { show: false })),
    };
  }

  function shorten(name, width) {
    const letters = [...name];
    const most = Math.max(14, Math.floor(width / 24));
    return letters.length > most ? letters.slice(0, most - 1).join("") + "…" : name;
  }

  // Around a single value ECharts would run the axis on to 150%.
  function percentRange(marks) {
    const single = marks.every(({ x }) => x.halfWidth === 0 && x.mean === marks[0].x.mean);
    return single ? { min: 0, max: 100, interval: 25 } : {};
  }

  function shares(marks, axis, width) {
    const option = intervals(marks, axis, width);
    Object.assign(option.xAxis, percentRange(marks));
    return option;
  }

  function differences(marks, axis, width) {
    const option = intervals(marks, axis, width);
    option.xAxis.scale = false;
    option.yAxis.axisLine = { show: true, onZero: true, lineStyle: { color: INK, width: 1.5 } };
    return option;
  }

  function tradeOff(marks, axis, width) {
    // Where there is no room for a name above its dot, the legend has it.
    const roomy = width >= 600;
    const label = (mark) => ({
      show: roomy,
      position: "top",
      distance: 8,
      color: INK,
      fontSize: 13,
      formatter: () => shorten(mark.label, 0),
    });
    return {
      grid: { left: 4, right: roomy ? 64 : 28, top: 30, bottom: 26, containLabel: true },
      xAxis: valueAxis(axis, { scale: true, ...percentRange(marks) }),
      yAxis: valueAxis("", { scale: true }),
      series: marks.flatMap((mark) => drawMark(mark, mark.y.mean, label(mark))),
    };
  }

  function band(low, high, fill, opacity) {
    // A single period has no width of its own.
    const periods = low.length > 1 ? low.map((_, index) => index) : [-0.3, 0.3];
    const edge = (values, api) => periods.map((at) => api.coord([at + 1, values[Math.round(Math.abs(at))]]));
    return {
      type: "custom",
      data: [[1, Math.min(...low)]],
      silent: true,
      renderItem: (_, api) => ({
        type: "polygon",
        shape: { points: [...edge(high, api), ...edge(low, api).reverse()] },
        style: { fill, opacity },
      }),
    };
  }

  // Invisible points at the extremes of all strategies give every fan the same axis.
  function fan([p5, p25, p50, p75, p95], extremes, color) {
    const periods = p50.length;
    const range = (low, high, at) => number(low[at]) + " to " + number(high[at]);
    const describe = (points) => {
      const at = Math.min(Math.max(Math.round(points[0].axisValue), 1), periods) - 1;
      return tip("Period " + (at + 1), "Median " + number(p50[at]), "50%: " + range(p25, p75, at), "90%: " + range(p5, p95, at));
    };
    return {
      grid: { left: 24, right: 14, top: 14, bottom: 26, containLabel: true },
      tooltip: { trigger: "axis", confine: true, formatter: describe },
      graphic: { type: "text", left: 0, top: "middle", rotation: Math.PI / 2, silent: true, style: { text: "Net stock, units", fill: MUTED, fontFamily, fontSize: 12 } },
      xAxis: valueAxis("Period", {
        min: periods > 1 ? 1 : 0,
        max: Math.max(periods, 2),
        minInterval: 1,
        splitNumber: 6,
        axisLabel: { color: MUTED, fontFamily, showMinLabel: periods > 1, showMaxLabel: periods > 1 && periods <= 12 },
        splitLine: { show: false },
        axisLine: { show: true, onZero: true, lineStyle: { color: MUTED } },
      }),
      yAxis: valueAxis(""),
      series: [
        band(p5, p95, color, 0.17),
        band(p25, p75, color, 0.3),
        { type: "scatter", data: extremes.map((units) => [1, units]), symbolSize: 0, silent: true },
        { type: "line", data: p50.map((units, at) => [at + 1, units]), showSymbol: periods === 1, color },
      ],
    };
  }

  // Draws now, at every change of width, and for paper. Returns a function that draws again.
  function mount(element, option) {
    const chart = echarts.init(element, null, { renderer: "svg" });
    const base = { animation: false, textStyle: { fontFamily }, tooltip: { confine: true } };
    const paperWidth = element.closest(".panels") ? 400 : 800;
    const height = element.clientHeight;
    let printing = false;
    function draw() {
      chart.resize({ width: printing ? paperWidth : element.clientWidth, height });
      chart.setOption({ ...base, ...option(chart.getWidth()) }, true);
      element.querySelector("svg").setAttribute("viewBox", `0 0 ${chart.getWidth()} ${height}`);
    }
    draw();
    new ResizeObserver(() => {
      if (!printing && element.clientWidth !== chart.getWidth()) {
        draw();
      }
    }).observe(element);
    for (const event of ["beforeprint", "afterprint"]) {
      addEventListener(event, () => {
        printing = event === "beforeprint";
        draw();
      });
    }
    return draw;
  }

  return { mount, fan, kinds: { intervals, shares, differences, tradeOff } };
})();
