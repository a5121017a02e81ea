
// Opens a figure's derivation. The file is complete without this script, and trace.csv has the same steps.
"use strict";
const dialog = document.querySelector("dialog");
const lines = id => document.getElementById(id).textContent.split("\n");
let words, workings;

function add(parent, tag, text, className) {
  const element = parent.appendChild(document.createElement(tag));
  if (text) element.textContent = text;
  if (className) element.className = className;
  return element;
}

function makeOpenable(element) {
  element.tabIndex = 0;
  element.setAttribute("role", "button");
}

// Inputs are four numbers each (label, value, origin, link), and steps three (label, value, formula).
function list(parent, heading, numbers, size, values) {
  if (numbers.length === 0) return;
  add(parent, "h3", heading);
  const table = add(parent, "table");
  for (let at = 0; at < numbers.length; at += size) {
    const [label, value, detail] = numbers.slice(at, at + 3).map(number => words[number]);
    const row = add(table, "tr");
    add(row, "th", `[${values.push(value)}]`);
    const text = add(row, "td", label, "t");
    if (size === 3) {
      add(text, "span", ` = ${detail}`, "formula");
      add(text, "small", detail.replace(/\[(\d+)\]/g, (_, line) => values[line - 1].replaceAll(" ", "\u00a0")));
    } else if (detail) {
      add(text, "small", detail);
    }
    const figure = add(add(row, "td"), "span", value);
    if (size === 4 && numbers[at + 3]) {
      figure.dataset.d = numbers[at + 3];
      makeOpenable(figure);
    }
  }
}

function show(id) {
  words ??= lines("words");
  workings ??= lines("workings");
  const [head, notes, inputs, steps] = workings[id].split("|").map(part => part.split(" ").filter(Boolean).map(Number));
  const body = dialog.lastElementChild;
  body.replaceChildren();
  add(body, "h2", words[head[0]]).id = "working-title";
  add(body, "p", words[head[1]], "result");
  for (const note of notes) add(body, "p", words[note]);
  const values = [];
  list(body, "Inputs", inputs, 4, values);
  list(body, "Steps", steps, 3, values);
  if (!dialog.open) dialog.showModal();
  dialog.querySelector("button").focus();
  dialog.scrollTop = 0;
}

document.addEventListener("click", event => {
  const figure = event.target.closest("[data-d]");
  if (figure) show(figure.dataset.d);
  else if (event.target === dialog) dialog.close();
});
document.addEventListener("keydown", event => {
  if ((event.key === "Enter" || event.key === " ") && event.target.dataset.d) {
    event.preventDefault();
    show(event.target.dataset.d);
  }
});
document.querySelectorAll("span[data-d]").forEach(makeOpenable);
document.documentElement.className = "live";
