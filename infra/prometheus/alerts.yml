groups:
  - name: rookery
    rules:
      - alert: RookeryNoNodes
        expr: absent(up{job="rookery"} == 1)
        for: 1m
        labels: { severity: page }
        annotations:
          summary: No node answers
          runbook: docs/runbook.md#rookerynonodes

      - alert: RookeryNodeDown
        expr: up{job="rookery"} == 0
        for: 2m
        labels: { severity: ticket }
        annotations:
          summary: "{{ $labels.instance }} does not answer"
          runbook: docs/runbook.md#rookerynodedown

      - alert: RookeryDatabaseDown
        expr: rookery_database_up == 0
        for: 1m
        labels: { severity: page }
        annotations:
          summary: "{{ $labels.instance }} cannot reach the database"
          runbook: docs/runbook.md#rookerydatabasedown

      - alert: RookeryRedisDown
        expr: rookery_redis_up == 0
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: "{{ $labels.instance }} cannot reach Redis"
          runbook: docs/runbook.md#rookeryredisdown

      - alert: RookeryErrorRate
        expr: >-
          sum(rate(rookery_http_request_seconds_count{status=~"5.."}[5m]))
            / sum(rate(rookery_http_request_seconds_count[5m])) > 0.02
        for: 5m
        labels: { severity: page }
        annotations:
          summary: Over 2% of requests fail
          runbook: docs/runbook.md#rookeryerrorrate

      - alert: RookerySlowDelivery
        expr: >-
          histogram_quantile(0.99, sum by (le) (rate(rookery_commit_to_delivery_seconds_bucket[5m]))) > 2.5
        for: 5m
        labels: { severity: page }
        annotations:
          summary: Messages take over 2.5 s to be delivered
          runbook: docs/runbook.md#rookeryslowdelivery

      - alert: RookeryOverloaded
        expr: sum by (instance) (rate(rookery_shed_total[2m])) > 0
        for: 5m
        labels: { severity: page }
        annotations:
          summary: "{{ $labels.instance }} turns requests away"
          runbook: docs/runbook.md#rookeryoverloaded

      - alert: RookeryEventLoopDelay
        expr: nodejs_eventloop_lag_p99_seconds{job="rookery"} > 0.25
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: "{{ $labels.instance }} is short of CPU"
          runbook: docs/runbook.md#rookeryeventloopdelay

      - alert: RookeryPoolWaits
        expr: >-
          histogram_quantile(0.95, sum by (le) (rate(rookery_pool_wait_seconds_bucket[5m]))) > 0.25
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: Transactions wait for database connections
          runbook: docs/runbook.md#rookerypoolwaits

      - alert: RookeryGapsFilled
        expr: >-
          sum(rate(rookery_gaps_filled_total[5m])) / sum(rate(rookery_fanout_batch_size_count[5m])) > 0.2
            and min(rookery_redis_up) == 1
        for: 10m
        labels: { severity: ticket }
        annotations:
          summary: Redis is up but loses messages
          runbook: docs/runbook.md#rookerygapsfilled

      - alert: RookeryQueueStalled
        expr: max by (queue) (rookery_queue_age_seconds) > 300
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: "Jobs of {{ $labels.queue }} have waited over 5 minutes"
          runbook: docs/runbook.md#rookeryqueuestalled

      - alert: RookeryPushFailing
        expr: >-
          sum by (transport) (rate(rookery_push_results_total{result!~"sent|gone"}[15m]))
            / sum by (transport) (rate(rookery_push_results_total[15m])) > 0.25
        for: 15m
        labels: { severity: ticket }
        annotations:
          summary: "Over a quarter of pushes by {{ $labels.transport }} fail"
          runbook: docs/runbook.md#rookerypushfailing
