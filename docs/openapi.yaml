openapi: 3.1.0
info:
  title: Genba sync API
  version: "1"
  description: The routes that devices and linked servers use. protocol.md says what the members mean.
security:
  - deviceToken: []
paths:
  /health:
    get:
      summary: Answers 200 when the server can save to its database
      security: []
      responses:
        "200":
          description: Ready
          content:
            application/json:
              schema:
                type: object
                properties:
                  status: {const: ok}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/enrol:
    post:
      summary: Exchanges an enrolment code for membership
      description: The bearer token is new, and chosen by the device. The same token may ask again.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [secret, office, name]
              properties:
                secret: {type: string}
                office: {type: string}
                name: {type: string, maxLength: 200}
                previous: {type: string, description: The id that the device had under its last enrolment.}
                server: {type: boolean, description: True when a server joins with a code made for one.}
      responses:
        "200":
          description: Enrolled
          content:
            application/json:
              schema:
                type: object
                required: [device, key]
                properties:
                  previous: {type: string, description: The SHA-256 of "previous:" and the key of the device's earlier id.}
                  device: {type: string, pattern: "^[0-9a-f]{16}$"}
                  key: {type: string, description: The key of this device's courier files}
                  server: {type: string, description: The office whose server this is}
                  installation: {type: string, description: An id that a restore keeps}
                  upstream: {type: string, description: "The installation that this server has joined, if any"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/sync:
    post:
      summary: Pushes and pulls changes, idempotently
      parameters:
        - {name: Content-Encoding, in: header, schema: {enum: [gzip, identity]}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SyncRequest"}
      responses:
        "200":
          description: All that is accepted is on the disk
          content:
            application/json:
              schema: {$ref: "#/components/schemas/SyncAnswer"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/courier:
    post:
      summary: Delivers the courier file of another device or server
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        "200":
          description: The answer, sealed for the file's maker
          content:
            application/octet-stream: {}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/files/{hash}:
    parameters:
      - {name: hash, in: path, required: true, schema: {type: string, pattern: "^[0-9a-f]{64}$"}}
      - {name: offset, in: query, required: true, schema: {type: integer, minimum: 0}}
    put:
      summary: Sends part of a photo, or with an empty body asks how much has arrived
      parameters:
        - name: record
          in: query
          required: true
          description: The photo record that names this hash
          schema: {type: string, format: uuid}
      requestBody:
        content:
          application/octet-stream: {}
      responses:
        "200":
          description: How the file stands
          content:
            application/json:
              schema:
                type: object
                required: [received]
                properties:
                  received: {type: integer}
                  head:
                    description: Set once the file is whole and its hash is right
                    oneOf: [{$ref: "#/components/schemas/Anchor"}, {type: "null"}]
        default: {$ref: "#/components/responses/Error"}
    get:
      summary: Fetches up to 1 MiB of a file
      parameters:
        - {name: length, in: query, required: true, schema: {type: integer, minimum: 1}}
      responses:
        "200":
          description: The bytes from the offset
          headers:
            ETag: {description: The hash in double quotes, schema: {type: string}}
          content:
            application/octet-stream: {}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes:
    deviceToken: {type: http, scheme: bearer}
  responses:
    Error:
      description: 400, 401, 403, 404, 408, 413, 429, 500 or 503
      headers:
        Retry-After: {description: "Seconds, with 429 and 503", schema: {type: integer}}
      content:
        application/json:
          schema:
            type: object
            required: [error]
            properties:
              error: {$ref: "#/components/schemas/Text"}
  schemas:
    Text:
      type: object
      required: [ja, en]
      properties:
        ja: {type: string}
        en: {type: string}
    Anchor: {type: string, pattern: "^[0-9]{1,18}:[0-9a-f]{1,32}$"}
    Name: {type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9._:-]{0,63}$"}
    Change:
      type: object
      required: [id, record, type, by, from, time, set]
      properties:
        id: {$ref: "#/components/schemas/Name"}
        record: {type: string, format: uuid}
        type: {$ref: "#/components/schemas/Name"}
        by: {type: string, minLength: 1, maxLength: 200}
        from: {type: string}
        time: {type: string, format: date-time}
        set: {type: object}
        after: {type: array, items: {$ref: "#/components/schemas/Name"}}
        personal: {type: array, items: {$ref: "#/components/schemas/Name"}}
        clocked: {type: integer}
        seal: {type: string}
    Columns:
      type: object
      required: [shapes, rows, columns]
      properties:
        shapes: {type: array, items: {type: object}}
        rows: {type: array, items: {type: integer}}
        columns: {type: array, items: {type: array}}
    SyncRequest:
      type: object
      required: [clock, cursor, limit]
      properties:
        clock: {type: integer, description: Epoch milliseconds}
        cursor: {type: integer}
        scope: {type: string}
        anchors: {type: array, maxItems: 1000, items: {$ref: "#/components/schemas/Anchor"}}
        tag: {type: string, maxLength: 60}
        limit: {type: integer, minimum: 0, maximum: 50000}
        advice: {type: integer, description: "The edition of the advice that the device gives. Absent means 1."}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
        refill: {type: array, items: {$ref: "#/components/schemas/Change"}}
        relayed: {type: array, items: {$ref: "#/components/schemas/Change"}}
        short: {type: string, maxLength: 60, description: Asks for the short form}
        changesInColumns: {$ref: "#/components/schemas/Columns"}
        refillInColumns: {$ref: "#/components/schemas/Columns"}
        relayedInColumns: {$ref: "#/components/schemas/Columns"}
        photos:
          type: array
          items:
            type: object
            required: [hash, record, data]
            properties:
              hash: {type: string}
              record: {type: string, format: uuid}
              data: {type: string, contentEncoding: base64}
    SyncAnswer:
      type: object
      required: [time, tag, head, lost, rejected, cursor, scope, more]
      description: It always has accepted and changes, unless the request asked for the short form.
      properties:
        time: {type: integer, description: Epoch milliseconds}
        tag: {type: string}
        head: {$ref: "#/components/schemas/Anchor"}
        lost: {type: array, items: {$ref: "#/components/schemas/Anchor"}}
        accepted: {type: array, items: {type: string, description: record/id}}
        rejected: {type: object, additionalProperties: {$ref: "#/components/schemas/Text"}}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
        cursor: {type: integer}
        scope: {type: string}
        more: {type: boolean}
        short: {type: string}
        acceptedAt: {type: array, items: {type: array, items: {type: integer}}}
        changesInColumns: {$ref: "#/components/schemas/Columns"}
        photos: {type: array, items: {type: string, description: A hash}}
