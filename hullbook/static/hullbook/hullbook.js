// Small conveniences, asked for by data attributes. Every page works without them.

// A form that came back with errors opens on the first of them, which may be far down the page.
document.querySelector('[aria-invalid="true"]')?.focus();

// <form data-confirm="Question?"> asks before it is sent.
document.addEventListener("submit", (event) => {
  const question = event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});

document.addEventListener("click", async (event) => {
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (!menu.contains(event.target)) menu.open = false;
  }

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
