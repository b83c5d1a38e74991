// Small conveniences, asked for by data attributes. Every page works without them.

// A form that came back with errors opens on the first of them, which may be far down the page.
document.querySelector('[aria-invalid="true"]')?.focus();

// A [data-shown-once] secret is the answer to a POST. Reloading must not send that again, and so make another.
if (document.querySelector("[data-shown-once]")) history.replaceState(null, "", location.href);

// <form data-confirm="Question?"> asks before it is sent.
document.addEventListener("submit", (event) => {
  const question = event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});

document.addEventListener("click", async (event) => {
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (!menu.contains(event.target)) menu.open = false;
  }

  if (event.target.closest("[data-print]")) window.print();

  // <button data-copy="id"> copies that input. Over plain HTTP there is no clipboard, and the text is only selected.
  const button = event.target.closest("[data-copy]");
  if (!button) return;
  const input = document.getElementById(button.dataset.copy);
  input.select();
  try {
    await navigator.clipboard.writeText(input.value);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Selected";
  }
});

// <input data-tick-all> ticks the other boxes near it. <input data-stops> says the name of the stop it is on.
document.addEventListener("input", ({ target }) => {
  if (target.matches("[data-tick-all]")) {
    for (const box of target.closest("fieldset, form").querySelectorAll("input[type=checkbox]")) box.checked = target.checked;
  }
  if (target.matches("[data-stops]")) target.ariaValueText = target.nextElementSibling.children[target.value].textContent;
});

// The links in a [data-roving] picture are one stop for the Tab key. The arrow keys move between them.
function rove(root) {
  for (const picture of root.querySelectorAll("[data-roving]")) {
    picture.querySelectorAll("a").forEach((link, at) => link.setAttribute("tabindex", at ? "-1" : "0"));
  }
}
rove(document);

// A table that scrolls sideways can be reached, and so scrolled, by keyboard.
for (const wrap of document.querySelectorAll(".table-wrap")) {
  if (wrap.scrollWidth > wrap.clientWidth) wrap.tabIndex = 0;
}
document.addEventListener("htmx:afterSettle", ({ target }) => rove(target));

document.addEventListener("keydown", (event) => {
  const picture = event.target.closest("[data-roving]");
  const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
  if (!picture || !step || event.altKey) return;
  const column = /Up|Down/.test(event.key) && event.target.closest("td")?.cellIndex;
  const links = [...picture.querySelectorAll(column ? `td:nth-child(${column + 1}) a` : "a")];
  const next = links[links.indexOf(event.target) + step];
  event.preventDefault();
  if (!next) return;
  event.target.setAttribute("tabindex", "-1");
  next.setAttribute("tabindex", "0");
  next.focus();
});

// A space on which anything is entered counts as inspected, and says so.
document.addEventListener("input", ({ target }) => {
  const extent = target.closest(".space-entry")?.querySelector("select");
  if (extent && extent !== target && target.value && !extent.value) extent.value = "overall";
});

// <form data-upload data-max-bytes="N" hx-post> shows its progress, and says so if the file cannot be sent.
function uploadFailed(form, message) {
  const notice = form.querySelector("p.notice-error[data-upload-error]");
  notice.textContent = message;
  notice.hidden = false;
}

document.addEventListener("htmx:confirm", (event) => {
  const form = event.target;
  if (!form.matches("[data-upload]")) return;
  const limit = Number(form.dataset.maxBytes);
  if (form.querySelector("input[type=file]").files[0]?.size > limit) {
    event.preventDefault();
    uploadFailed(form, `The file is larger than the limit of ${limit / 2 ** 20} MB. Remove pictures from it, or split it.`);
  }
});

document.addEventListener("htmx:xhr:progress", ({ target: form, detail }) => {
  if (form.matches("[data-upload]") && detail.total) form.querySelector("progress").value = (100 * detail.loaded) / detail.total;
});

for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  document.addEventListener(failure, ({ target: form }) => {
    if (form.matches("[data-upload]")) uploadFailed(form, "The file could not be sent, and nothing was stored. Reload the page and try again.");
  });
}
