# For a Prometheus on the nodes' network. In Swarm the name is tasks.app.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: rookery
    dns_sd_configs:
      - { names: [app], type: A, port: 3000, refresh_interval: 10s }
