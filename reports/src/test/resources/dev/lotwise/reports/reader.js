function enter(id, property, value, event) {
  const control = document.getElementById(id);
  control[property] = value;
  control.dispatchEvent(new Event(event));
}

// Series 1 of an interval chart is the first strategy's dot, and series 3 of a fan is its median.
function point(selector, seriesIndex) {
  const chart = echarts.getInstanceByDom(document.querySelector(selector));
  chart.dispatchAction({ type: "showTip", seriesIndex, dataIndex: 0 });
}

enter("item-search", "value", "LEM", "input");
enter("stock-item", "selectedIndex", 1, "change");
point("#summary .chart", 1);
point(".fan", 3);
