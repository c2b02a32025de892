// Reloads the page when the book has been woven again.
(edition => setInterval(async () => {
  const answer = await fetch("/.edition").catch(() => null);
  if (answer?.ok && await answer.text() !== edition) location.reload();
}, 700))(document.currentScript.dataset.edition);
