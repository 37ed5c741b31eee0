artifact: "dev.errata:errata-quarkus:${project.version}"
name: "Errata"
description: "${project.description}"
metadata:
  categories:
    - "web"
  config:
    - "errata."
