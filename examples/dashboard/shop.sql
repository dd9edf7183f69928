-- A made-up European shop: three years of growing trade, up to now.

CREATE TABLE "Customer" (id integer PRIMARY KEY, country text NOT NULL);
CREATE TABLE "Order" (
  id serial PRIMARY KEY,
  "customerId" integer NOT NULL REFERENCES "Customer",
  total decimal(10, 2) NOT NULL,
  "createdAt" timestamptz(3) NOT NULL
);

SELECT setseed(0.42);

INSERT INTO "Customer"
SELECT id, (ARRAY['FR', 'DE', 'GB', 'ES', 'IT', 'NL', 'DK', 'PL', 'PT'])[1 + floor(9 * random() ^ 1.9)]
FROM generate_series(1, 4000) AS id;

WITH hours AS (
  SELECT
    start,
    extract(epoch FROM start - now()) / extract(epoch FROM interval '3 years') + 1 AS progress,
    extract(hour FROM start AT TIME ZONE 'Europe/Paris')::float AS hour,
    extract(isodow FROM start AT TIME ZONE 'Europe/Paris') AS weekday
  FROM generate_series(now() - interval '3 years', now() - interval '1 hour', '1 hour') AS start
), demand AS (
  -- People buy at lunch and in the evening, and less at the weekend.
  SELECT start, floor(random() + (0.4 + 1.6 * progress::float ^ 2)
    * (0.1 + 2 * exp((hour - 12) ^ 2 / -12) + 3 * exp((hour - 20) ^ 2 / -6))
    * CASE WHEN weekday > 5 THEN 0.55 ELSE 1 END * (0.5 + random()))::int AS orders
  FROM hours
)
INSERT INTO "Order" ("customerId", total, "createdAt")
SELECT 1 + floor(4000 * random() ^ 2), 12 + 160 * random() ^ 2, start + random() * interval '1 hour'
FROM demand, generate_series(1, orders);

CREATE INDEX ON "Order" ("createdAt");
ANALYZE "Customer", "Order";
