# docs/configuration.md describes the variables. Put yours in a file named .env beside this one.
services:
  cornerstone:
    build: .
    image: cornerstone
    restart: unless-stopped
    stop_grace_period: 15s
    ports:
      - '3000:3000'
    env_file:
      - path: .env
        required: false
    environment:
      TZ: ${TZ:-Europe/Berlin}
      BACKUP_DIR: ${BACKUP_DIR-/backups}
      BACKUP_CADENCE: '${BACKUP_CADENCE-0 3 * * *}'
      BACKUP_RETENTION: ${BACKUP_RETENTION-7}
    volumes:
      - data:/app/data
      - backups:/backups

volumes:
  data:
  backups:
