// Takes the reader to the block most likely to fail, which in a long diagram is out of sight.
page.views.blocks = (finding) => {
  const weakest = finding.parentNode.querySelector(".weakest");
  finding.querySelector("button").addEventListener("click", () => weakest.scrollIntoView({ block: "center" }));
};
