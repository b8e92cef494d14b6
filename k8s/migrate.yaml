apiVersion: batch/v1
kind: Job
metadata:
  name: proveout-migrate
  labels:
    app.kubernetes.io/component: migrate
spec:
  backoffLimit: 4
  activeDeadlineSeconds: 1800
  template:
    metadata:
      labels:
        app.kubernetes.io/component: migrate
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      # Keeps Node from being process 1, which loses a SIGTERM that it has no handler for yet.
      shareProcessNamespace: true
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: migrate
          image: proveout
          command: [proveout, admin, migrate]
          envFrom:
            - configMapRef: { name: proveout }
            - secretRef: { name: proveout }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { memory: 512Mi }
