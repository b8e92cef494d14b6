apiVersion: apps/v1
kind: Deployment
metadata:
  name: proveout-worker
  labels:
    app.kubernetes.io/component: worker
spec:
  selector:
    matchLabels:
      app.kubernetes.io/component: worker
  template:
    metadata:
      labels:
        app.kubernetes.io/component: worker
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: '9464'
    spec:
      terminationGracePeriodSeconds: 630
      automountServiceAccountToken: false
      enableServiceLinks: false
      # Keeps Node from being process 1, which loses a SIGTERM that it has no handler for yet.
      shareProcessNamespace: true
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: worker
          image: proveout
          command: [node, dist/apps/worker/src/main.js]
          env:
            # Jobs under way get this long to finish when the pod is to go.
            - { name: PROVEOUT_DRAIN_S, value: '600' }
          envFrom:
            - configMapRef: { name: proveout }
            - secretRef: { name: proveout }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          resources:
            requests: { cpu: '2', memory: 2Gi }
            limits: { cpu: '3', memory: 5Gi }
          ports:
            - { name: http, containerPort: 8080 }
            - { name: metrics, containerPort: 9464 }
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            timeoutSeconds: 5
          volumeMounts:
            - { name: scratch, mountPath: /tmp }
      volumes:
        - name: scratch
          emptyDir: { sizeLimit: 10Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: proveout-worker
  labels:
    app.kubernetes.io/component: worker
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/component: worker
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: proveout-worker
  labels:
    app.kubernetes.io/component: worker
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: proveout-worker }
  minReplicas: 2
  maxReplicas: 20
  metrics:
    # Needs a metrics adapter: docs/deployment.md has its rule.
    - type: External
      external:
        metric:
          name: proveout_queue_jobs
          selector:
            matchExpressions:
              - { key: state, operator: In, values: [waiting, running] }
        # One job running and one waiting for each of a worker's two places.
        target: { type: AverageValue, averageValue: '4' }
  behavior:
    scaleDown: { stabilizationWindowSeconds: 600 }
