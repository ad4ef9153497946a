# promtool test rules infra/prometheus/alerts.test.yml
rule_files: [alerts.yml]

tests:
  - name: a healthy node raises nothing
    interval: 1m
    input_series:
      - { series: 'up{job="rookery", instance="a"}', values: 1x30 }
      - { series: 'rookery_database_up{instance="a"}', values: 1x30 }
      - { series: 'rookery_redis_up{instance="a"}', values: 1x30 }
      - { series: 'rookery_http_request_seconds_count{status="200"}', values: 0+1000x30 }
      - { series: 'rookery_http_request_seconds_count{status="503"}', values: 0+1x30 }
      - { series: 'rookery_push_results_total{transport="web", result="gone"}', values: 0+9x30 }
    promql_expr_test:
      - { expr: ALERTS, eval_time: 30m, exp_samples: [] }

  - name: a node in every kind of trouble raises each alert
    interval: 1m
    input_series:
      - { series: 'up{job="rookery", instance="a"}', values: 0x30 }
      - { series: 'rookery_database_up{instance="a"}', values: 0x30 }
      - { series: 'rookery_redis_up{instance="a"}', values: 0x10 1x20 }
      - { series: 'rookery_http_request_seconds_count{status="200"}', values: 0+900x30 }
      - { series: 'rookery_http_request_seconds_count{status="503"}', values: 0+100x30 }
      - { series: 'rookery_commit_to_delivery_seconds_bucket{le="2.5"}', values: 0+1x30 }
      - { series: 'rookery_commit_to_delivery_seconds_bucket{le="5"}', values: 0+9x30 }
      - { series: 'rookery_commit_to_delivery_seconds_bucket{le="+Inf"}', values: 0+9x30 }
      - { series: 'rookery_shed_total{instance="a", cause="pool"}', values: 0+5x30 }
      - { series: 'nodejs_eventloop_lag_p99_seconds{job="rookery"}', values: 1x30 }
      - { series: 'rookery_pool_wait_seconds_bucket{le="1"}', values: 0+9x30 }
      - { series: 'rookery_pool_wait_seconds_bucket{le="+Inf"}', values: 0+9x30 }
      - { series: rookery_gaps_filled_total, values: 0+50x30 }
      - { series: rookery_fanout_batch_size_count, values: 0+100x30 }
      - { series: 'rookery_queue_age_seconds{queue="mail"}', values: 0+60x30 }
      - { series: 'rookery_push_results_total{transport="web", result="busy"}', values: 0+9x30 }
    promql_expr_test:
      - expr: count(count by (alertname) (last_over_time(ALERTS{alertstate="firing"}[30m])))
        eval_time: 30m
        exp_samples: [{ value: 12 }]
