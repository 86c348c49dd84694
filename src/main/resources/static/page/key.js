/** Stores the API key for this tab, and prompts for it when the service requires one. */

const STORED_AS = "pplsd.key";
const dialog = document.getElementById("key-dialog");
const input = document.getElementById("key");
const forget = document.getElementById("forget-key");
let question = null;

export const currentKey = () => sessionStorage.getItem(STORED_AS);

/** Resolves to whether the user entered a key. Concurrent calls share one dialog. */
export function askForKey() {
  question ??= new Promise((resolve) => {
    document.getElementById("key-refused").hidden = currentKey() === null;
    dialog.returnValue = "";
    dialog.showModal();
    dialog.addEventListener(
      "close",
      () => {
        const given = dialog.returnValue === "use";
        if (given) sessionStorage.setItem(STORED_AS, input.value.trim());
        forget.hidden = currentKey() === null;
        input.value = "";
        question = null;
        resolve(given);
      },
      { once: true },
    );
  });
  return question;
}

forget.hidden = currentKey() === null;
forget.addEventListener("click", () => {
  sessionStorage.removeItem(STORED_AS);
  location.reload();
});
