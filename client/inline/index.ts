// Runs in the head of every page, before the first paint.
document.documentElement.classList.add('js');
