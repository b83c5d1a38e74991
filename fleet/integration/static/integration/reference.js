SwaggerUIBundle({
  url: "?schema",
  dom_id: "#reference",
  docExpansion: "none",
  defaultModelsExpandDepth: -1,
  filter: true,
  tagsSorter: "alpha",
  // Otherwise it sends the schema's address to an outside validator.
  validatorUrl: null,
});
