name: shop
replicas: 2
image:
  repository: registry.example/tea/shop
  tag: "1.10"
port: 8080
host: tea.example
labels:
  app.kubernetes.io/name: shop
  app.kubernetes.io/version: "1.10"
env:
  GREETING: 'Welcome: try our "first flush" #1'
  COUNTRY: "NO"
  WORKERS: 4
resources:
  requests: { cpu: 100m, memory: 128Mi }
  limits: { memory: 256Mi }
robots: |-
  User-agent: *
  Disallow: /basket
