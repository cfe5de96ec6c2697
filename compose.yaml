# Three replicas that share one Redis. Each builds its own index in its /tmp. See docs/operating/deployment.md.
services:
  plinth:
    build: .
    environment:
      PLINTH_CACHE: redis://redis:6379
      PLINTH_CONTACT: ${PLINTH_CONTACT:?Set PLINTH_CONTACT to an address at which the upstreams can reach you}
    ports:
      - '127.0.0.1:4000-4002:4000'
    deploy:
      replicas: 3
    depends_on:
      redis:
        condition: service_healthy
    restart: unless-stopped

  redis:
    image: redis:7-alpine
    command: redis-server --appendonly yes
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
    volumes:
      - redis:/data
    restart: unless-stopped

volumes:
  redis:
