openapi: 3.0.3
info:
  title: Hullbook
  version: '1'
  description: 'The steel record of a ship. Send `Authorization: Bearer TOKEN` with
    every request.'
paths:
  /api/v1/access/{id}/end/:
    post:
      operationId: access_end_create
      description: End an access, as an administrator of the ship's owner or society.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - access
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AccessEndRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AccessEndRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AccessEndRequest'
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Access'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/events/:
    get:
      operationId: events_list
      description: Everything that changed and that the caller may see, oldest first.
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          default: 0
        description: The last id seen.
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
      - in: query
        name: ship
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
      tags:
      - events
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEventList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/organisations/:
    get:
      operationId: organisations_list
      description: The organisations that the caller belongs to or administers.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
      tags:
      - organisations
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOrganisationList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/:
    get:
      operationId: ships_list
      description: Subclasses name `queryset = Model.objects.none()` for the schema,
        and give the caller's rows in `visible`.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - in: query
        name: imo
        schema:
          type: string
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
      - in: query
        name: q
        schema:
          type: string
        description: Part of the name, IMO number, hull number or class number.
      - in: query
        name: ship_type
        schema:
          type: string
          x-spec-enum-id: 3565b58d5b6cf982
          title: Type
          enum:
          - bulk_carrier
          - chemical_tanker
          - combination_carrier
          - container_ship
          - gas_carrier
          - general_cargo
          - oil_tanker
          - ore_carrier
          - other
          - passenger_ship
          - ro_ro
        description: |-
          * `oil_tanker` - Oil tanker
          * `chemical_tanker` - Chemical tanker
          * `bulk_carrier` - Bulk carrier
          * `ore_carrier` - Ore carrier
          * `combination_carrier` - Combination carrier
          * `general_cargo` - General cargo ship
          * `container_ship` - Container ship
          * `gas_carrier` - Gas carrier
          * `passenger_ship` - Passenger ship
          * `ro_ro` - Ro-ro ship
          * `other` - Other
      tags:
      - ships
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedShipList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
    post:
      operationId: ships_create
      description: Register a ship, as an owner or a surveyor. The caller's organisation
        then holds it.
      tags:
      - ships
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ShipCreateRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ShipCreateRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ShipCreateRequest'
        required: true
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ship'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/{ship_id}/:
    get:
      operationId: ships_retrieve
      description: A route under `ships/<int:ship_id>/`. A stranger to the ship gets
        404 before anything else is looked at.
      parameters:
      - in: path
        name: ship_id
        schema:
          type: integer
        required: true
      tags:
      - ships
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ship'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
    patch:
      operationId: ships_partial_update
      description: Change particulars, as the owner or a surveyor. Once a society
        has held the ship, `csr` and `esp` are its.
      parameters:
      - in: path
        name: ship_id
        schema:
          type: integer
        required: true
      tags:
      - ships
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedShipUpdateRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/PatchedShipUpdateRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PatchedShipUpdateRequest'
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ship'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/{ship_id}/access/:
    get:
      operationId: ships_access_list
      description: Who holds or held the ship. A gauging firm or a yard sees the owner,
        the society and itself.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
      - in: path
        name: ship_id
        schema:
          type: integer
        required: true
      tags:
      - ships
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAccessList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
    post:
      operationId: ships_access_create
      description: Grant access, as an administrator of the ship's owner or society.
      parameters:
      - in: path
        name: ship_id
        schema:
          type: integer
        required: true
      tags:
      - ships
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GrantRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/GrantRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/GrantRequest'
        required: true
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Access'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/{ship_id}/access/candidates/:
    get:
      operationId: ships_access_candidates_list
      description: The organisations that could be given the ship, for those who manage
        its access.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: ef36a52770ea8767
          enum:
          - gauging_firm
          - owner
          - society
          - yard
        description: |-
          * `owner` - Owner
          * `society` - Classification society
          * `gauging_firm` - Gauging firm
          * `yard` - Yard
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
      - in: path
        name: ship_id
        schema:
          type: integer
        required: true
      tags:
      - ships
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOrganisationList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/{ship_id}/access/invite/:
    post:
      operationId: ships_access_invite_create
      description: Give the ship to an owner, gauging firm or yard that is new to
        Hullbook, and invite its administrator.
      parameters:
      - in: path
        name: ship_id
        schema:
          type: integer
        required: true
      tags:
      - ships
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewcomerRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/NewcomerRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewcomerRequest'
        required: true
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewcomerInvited'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/{ship_id}/spaces/:
    get:
      operationId: ships_spaces_list
      description: A route under `ships/<int:ship_id>/`. A stranger to the ship gets
        404 before anything else is looked at.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 4a639551bf2b4f20
          enum:
          - ballast_tank
          - cargo_ballast_hold
          - cargo_ballast_tank
          - cargo_hold
          - cargo_tank
          - chain_locker
          - cofferdam
          - fresh_water_tank
          - fuel_tank
          - lube_oil_tank
          - machinery_space
          - other
          - pipe_tunnel
          - pump_room
          - slop_tank
          - void
        description: |-
          * `ballast_tank` - Ballast tank
          * `cargo_tank` - Cargo tank
          * `cargo_ballast_tank` - Cargo/ballast tank
          * `slop_tank` - Slop tank
          * `cargo_hold` - Cargo hold
          * `cargo_ballast_hold` - Cargo/ballast hold
          * `void` - Void
          * `cofferdam` - Cofferdam
          * `pipe_tunnel` - Pipe tunnel
          * `fuel_tank` - Fuel tank
          * `lube_oil_tank` - Lubricating oil tank
          * `fresh_water_tank` - Fresh water tank
          * `pump_room` - Pump room
          * `machinery_space` - Machinery space
          * `chain_locker` - Chain locker
          * `other` - Other
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
      - in: path
        name: ship_id
        schema:
          type: integer
        required: true
      tags:
      - ships
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSpaceList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
    post:
      operationId: ships_spaces_create
      description: Add a space, as the owner or a surveyor.
      parameters:
      - in: path
        name: ship_id
        schema:
          type: integer
        required: true
      tags:
      - ships
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SpaceRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SpaceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SpaceRequest'
        required: true
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Space'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/spaces/{id}/:
    get:
      operationId: spaces_retrieve
      description: Subclasses name `queryset = Model.objects.none()` for the schema,
        and give the caller's rows in `visible`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - spaces
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Space'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
    patch:
      operationId: spaces_partial_update
      description: Subclasses name `queryset = Model.objects.none()` for the schema,
        and give the caller's rows in `visible`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - spaces
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSpaceRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/PatchedSpaceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PatchedSpaceRequest'
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Space'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
    delete:
      operationId: spaces_destroy
      description: Remove a space that nothing refers to.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - spaces
      security:
      - bearer: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
components:
  schemas:
    Access:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        ship:
          type: integer
          readOnly: true
        organisation:
          $ref: '#/components/schemas/Organisation'
        role:
          enum:
          - owner
          - society
          - gauging_firm
          - yard
          type: string
          description: |-
            * `owner` - Owner
            * `society` - Classification society
            * `gauging_firm` - Gauging firm
            * `yard` - Yard
          x-spec-enum-id: ef36a52770ea8767
          readOnly: true
        granted_at:
          type: string
          format: date-time
          readOnly: true
        ended_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
      required:
      - ended_at
      - granted_at
      - id
      - organisation
      - role
      - ship
    AccessEndRequest:
      type: object
      properties:
        reason:
          type: string
          maxLength: 500
    Error:
      type: object
      properties:
        error:
          $ref: '#/components/schemas/ErrorDetail'
      required:
      - error
    ErrorDetail:
      type: object
      properties:
        code:
          type: string
          description: invalid, not_authenticated, forbidden, not_found, conflict,
            ...
        message:
          type: string
        fields:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
      required:
      - code
      - fields
      - message
    Event:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        at:
          type: string
          format: date-time
          readOnly: true
        request_id:
          type: string
          format: uuid
          readOnly: true
        action:
          type: string
          readOnly: true
        summary:
          type: string
          readOnly: true
        ship:
          type: integer
          readOnly: true
          nullable: true
        subject_type:
          type: string
          readOnly: true
        subject_id:
          type: integer
          readOnly: true
          nullable: true
        actor:
          type: integer
          readOnly: true
          nullable: true
        actor_name:
          type: string
          readOnly: true
          description: As it was then. Empty if nobody acted.
        organisation:
          type: integer
          readOnly: true
          nullable: true
        before:
          readOnly: true
          nullable: true
        after:
          readOnly: true
          nullable: true
        reason:
          type: string
          readOnly: true
      required:
      - action
      - actor
      - actor_name
      - after
      - at
      - before
      - id
      - organisation
      - reason
      - request_id
      - ship
      - subject_id
      - subject_type
      - summary
    GrantRequest:
      type: object
      properties:
        organisation:
          type: integer
          description: One of `access/candidates/`. Its kind is its role.
      required:
      - organisation
    NewcomerInvited:
      type: object
      properties:
        access:
          $ref: '#/components/schemas/Access'
        link:
          type: string
          format: uri
          description: The invitation. It is given only now.
        mailed:
          type: boolean
      required:
      - access
      - link
      - mailed
    NewcomerRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 150
        kind:
          enum:
          - owner
          - gauging_firm
          - yard
          type: string
          description: |-
            * `owner` - owner
            * `gauging_firm` - gauging_firm
            * `yard` - yard
          x-spec-enum-id: d0d18511e59c8c4b
        email:
          type: string
          format: email
          minLength: 1
          description: Of its first administrator.
          maxLength: 254
      required:
      - email
      - kind
      - name
    Organisation:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 150
        kind:
          enum:
          - owner
          - society
          - gauging_firm
          - yard
          type: string
          description: |-
            * `owner` - Owner
            * `society` - Classification society
            * `gauging_firm` - Gauging firm
            * `yard` - Yard
          x-spec-enum-id: ef36a52770ea8767
      required:
      - id
      - kind
      - name
    PaginatedAccessList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Access'
    PaginatedEventList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Event'
    PaginatedOrganisationList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Organisation'
    PaginatedShipList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Ship'
    PaginatedSpaceList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Space'
    PatchedShipUpdateRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        imo:
          type: string
          nullable: true
          description: Seven digits. A newbuilding that has none yet needs `hull_number`
            instead.
          maxLength: 20
        hull_number:
          type: string
          maxLength: 30
        ship_type:
          enum:
          - oil_tanker
          - chemical_tanker
          - bulk_carrier
          - ore_carrier
          - combination_carrier
          - general_cargo
          - container_ship
          - gas_carrier
          - passenger_ship
          - ro_ro
          - other
          type: string
          description: |-
            * `oil_tanker` - Oil tanker
            * `chemical_tanker` - Chemical tanker
            * `bulk_carrier` - Bulk carrier
            * `ore_carrier` - Ore carrier
            * `combination_carrier` - Combination carrier
            * `general_cargo` - General cargo ship
            * `container_ship` - Container ship
            * `gas_carrier` - Gas carrier
            * `passenger_ship` - Passenger ship
            * `ro_ro` - Ro-ro ship
            * `other` - Other
          x-spec-enum-id: 3565b58d5b6cf982
          title: Type
        hull_construction:
          enum:
          - single
          - double
          - ''
          type: string
          description: |-
            * `single` - Single hull or single side skin
            * `double` - Double hull or double side skin
          x-spec-enum-id: 60cdc775d9f64d4d
        society:
          enum:
          - abs
          - bv
          - ccs
          - nk
          - crs
          - dnv
          - irs
          - kr
          - lr
          - prs
          - rina
          - rs
          - tl
          - other
          - ''
          type: string
          description: |-
            * `abs` - American Bureau of Shipping
            * `bv` - Bureau Veritas
            * `ccs` - China Classification Society
            * `nk` - ClassNK
            * `crs` - Croatian Register of Shipping
            * `dnv` - DNV
            * `irs` - Indian Register of Shipping
            * `kr` - Korean Register
            * `lr` - Lloyd's Register
            * `prs` - Polish Register of Shipping
            * `rina` - RINA
            * `rs` - Russian Maritime Register of Shipping
            * `tl` - Türk Loydu
            * `other` - Another society
          x-spec-enum-id: ccce92821f8c8de7
          title: Under the rules of
        class_number:
          type: string
          maxLength: 30
        class_notation:
          type: string
          maxLength: 300
        csr:
          enum:
          - ''
          - csr_ot
          - csr_bc
          - csr_h
          type: string
          x-spec-enum-id: 635a7075a9595010
          title: Common Structural Rules
          description: |-
            Decides where substantial corrosion begins.

            * `` - Not CSR
            * `csr_ot` - CSR for double hull oil tankers
            * `csr_bc` - CSR for bulk carriers
            * `csr_h` - Harmonised CSR
        esp:
          type: boolean
          title: Enhanced Survey Programme (ESP)
        flag:
          type: string
          maxLength: 60
        port_of_registry:
          type: string
          maxLength: 60
        gross_tonnage:
          type: integer
          maximum: 1000000
          minimum: 1
          nullable: true
        net_tonnage:
          type: integer
          maximum: 1000000
          minimum: 1
          nullable: true
        deadweight_t:
          type: integer
          maximum: 1000000
          minimum: 1
          nullable: true
          title: Deadweight (t)
        builder:
          type: string
          maxLength: 150
        contract_date:
          type: string
          format: date
          nullable: true
          title: Contract signed
        keel_date:
          type: string
          format: date
          nullable: true
          title: Keel laid
        delivery_date:
          type: string
          format: date
          nullable: true
          title: Delivered
        length_overall_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Length overall (m)
        length_bp_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Length between perpendiculars (m)
        rule_length_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Rule length (m)
        load_line_length_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Load line length (m)
        breadth_m:
          type: number
          format: double
          maximum: 150
          minimum: 0.1
          nullable: true
          title: Moulded breadth (m)
        depth_m:
          type: number
          format: double
          maximum: 80
          minimum: 0.1
          nullable: true
          title: Moulded depth (m)
        draught_m:
          type: number
          format: double
          maximum: 40
          minimum: 0.1
          nullable: true
          title: Scantling draught (m)
        block_coefficient:
          type: number
          format: double
          maximum: 1
          minimum: 0.2
          nullable: true
        reason:
          type: string
          description: For the history.
          maxLength: 500
    PatchedSpaceRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        kind:
          enum:
          - ballast_tank
          - cargo_tank
          - cargo_ballast_tank
          - slop_tank
          - cargo_hold
          - cargo_ballast_hold
          - void
          - cofferdam
          - pipe_tunnel
          - fuel_tank
          - lube_oil_tank
          - fresh_water_tank
          - pump_room
          - machinery_space
          - chain_locker
          - other
          type: string
          description: |-
            * `ballast_tank` - Ballast tank
            * `cargo_tank` - Cargo tank
            * `cargo_ballast_tank` - Cargo/ballast tank
            * `slop_tank` - Slop tank
            * `cargo_hold` - Cargo hold
            * `cargo_ballast_hold` - Cargo/ballast hold
            * `void` - Void
            * `cofferdam` - Cofferdam
            * `pipe_tunnel` - Pipe tunnel
            * `fuel_tank` - Fuel tank
            * `lube_oil_tank` - Lubricating oil tank
            * `fresh_water_tank` - Fresh water tank
            * `pump_room` - Pump room
            * `machinery_space` - Machinery space
            * `chain_locker` - Chain locker
            * `other` - Other
          x-spec-enum-id: 4a639551bf2b4f20
        arrangement:
          enum:
          - double_bottom
          - double_side
          - double_hull
          - wing
          - centre
          - topside
          - hopper
          - deep
          - fore_peak
          - aft_peak
          - ''
          type: string
          description: |-
            * `double_bottom` - Double bottom
            * `double_side` - Double side
            * `double_hull` - Double bottom and side
            * `wing` - Wing
            * `centre` - Centre
            * `topside` - Topside
            * `hopper` - Hopper
            * `deep` - Deep
            * `fore_peak` - Fore peak
            * `aft_peak` - Aft peak
          x-spec-enum-id: 248b7719e0e7d46b
        side:
          enum:
          - P
          - S
          - C
          - ''
          type: string
          description: |-
            * `P` - Port
            * `S` - Starboard
            * `C` - Centre
          x-spec-enum-id: 61387606ba1c5e8c
        aft_frame:
          type: integer
          maximum: 2000
          minimum: -100
          nullable: true
        fore_frame:
          type: integer
          maximum: 2000
          minimum: -100
          nullable: true
    Ship:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 100
        imo:
          type: string
          nullable: true
          description: Seven digits. A newbuilding that has none yet needs `hull_number`
            instead.
          maxLength: 20
        hull_number:
          type: string
          maxLength: 30
        ship_type:
          enum:
          - oil_tanker
          - chemical_tanker
          - bulk_carrier
          - ore_carrier
          - combination_carrier
          - general_cargo
          - container_ship
          - gas_carrier
          - passenger_ship
          - ro_ro
          - other
          type: string
          description: |-
            * `oil_tanker` - Oil tanker
            * `chemical_tanker` - Chemical tanker
            * `bulk_carrier` - Bulk carrier
            * `ore_carrier` - Ore carrier
            * `combination_carrier` - Combination carrier
            * `general_cargo` - General cargo ship
            * `container_ship` - Container ship
            * `gas_carrier` - Gas carrier
            * `passenger_ship` - Passenger ship
            * `ro_ro` - Ro-ro ship
            * `other` - Other
          x-spec-enum-id: 3565b58d5b6cf982
          title: Type
        hull_construction:
          enum:
          - single
          - double
          - ''
          type: string
          description: |-
            * `single` - Single hull or single side skin
            * `double` - Double hull or double side skin
          x-spec-enum-id: 60cdc775d9f64d4d
        society:
          enum:
          - abs
          - bv
          - ccs
          - nk
          - crs
          - dnv
          - irs
          - kr
          - lr
          - prs
          - rina
          - rs
          - tl
          - other
          - ''
          type: string
          description: |-
            * `abs` - American Bureau of Shipping
            * `bv` - Bureau Veritas
            * `ccs` - China Classification Society
            * `nk` - ClassNK
            * `crs` - Croatian Register of Shipping
            * `dnv` - DNV
            * `irs` - Indian Register of Shipping
            * `kr` - Korean Register
            * `lr` - Lloyd's Register
            * `prs` - Polish Register of Shipping
            * `rina` - RINA
            * `rs` - Russian Maritime Register of Shipping
            * `tl` - Türk Loydu
            * `other` - Another society
          x-spec-enum-id: ccce92821f8c8de7
          title: Under the rules of
        class_number:
          type: string
          maxLength: 30
        class_notation:
          type: string
          maxLength: 300
        csr:
          enum:
          - ''
          - csr_ot
          - csr_bc
          - csr_h
          type: string
          x-spec-enum-id: 635a7075a9595010
          title: Common Structural Rules
          description: |-
            Decides where substantial corrosion begins.

            * `` - Not CSR
            * `csr_ot` - CSR for double hull oil tankers
            * `csr_bc` - CSR for bulk carriers
            * `csr_h` - Harmonised CSR
        esp:
          type: boolean
          title: Enhanced Survey Programme (ESP)
        flag:
          type: string
          maxLength: 60
        port_of_registry:
          type: string
          maxLength: 60
        gross_tonnage:
          type: integer
          maximum: 1000000
          minimum: 1
          nullable: true
        net_tonnage:
          type: integer
          maximum: 1000000
          minimum: 1
          nullable: true
        deadweight_t:
          type: integer
          maximum: 1000000
          minimum: 1
          nullable: true
          title: Deadweight (t)
        builder:
          type: string
          maxLength: 150
        contract_date:
          type: string
          format: date
          nullable: true
          title: Contract signed
        keel_date:
          type: string
          format: date
          nullable: true
          title: Keel laid
        delivery_date:
          type: string
          format: date
          nullable: true
          title: Delivered
        length_overall_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Length overall (m)
        length_bp_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Length between perpendiculars (m)
        rule_length_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Rule length (m)
        load_line_length_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Load line length (m)
        breadth_m:
          type: number
          format: double
          maximum: 150
          minimum: 0.1
          nullable: true
          title: Moulded breadth (m)
        depth_m:
          type: number
          format: double
          maximum: 80
          minimum: 0.1
          nullable: true
          title: Moulded depth (m)
        draught_m:
          type: number
          format: double
          maximum: 40
          minimum: 0.1
          nullable: true
          title: Scantling draught (m)
        block_coefficient:
          type: number
          format: double
          maximum: 1
          minimum: 0.2
          nullable: true
        is_csr:
          type: boolean
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - is_csr
      - name
      - ship_type
    ShipCreateRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        imo:
          type: string
          nullable: true
          description: Seven digits. A newbuilding that has none yet needs `hull_number`
            instead.
          maxLength: 20
        hull_number:
          type: string
          maxLength: 30
        ship_type:
          enum:
          - oil_tanker
          - chemical_tanker
          - bulk_carrier
          - ore_carrier
          - combination_carrier
          - general_cargo
          - container_ship
          - gas_carrier
          - passenger_ship
          - ro_ro
          - other
          type: string
          description: |-
            * `oil_tanker` - Oil tanker
            * `chemical_tanker` - Chemical tanker
            * `bulk_carrier` - Bulk carrier
            * `ore_carrier` - Ore carrier
            * `combination_carrier` - Combination carrier
            * `general_cargo` - General cargo ship
            * `container_ship` - Container ship
            * `gas_carrier` - Gas carrier
            * `passenger_ship` - Passenger ship
            * `ro_ro` - Ro-ro ship
            * `other` - Other
          x-spec-enum-id: 3565b58d5b6cf982
          title: Type
        hull_construction:
          enum:
          - single
          - double
          - ''
          type: string
          description: |-
            * `single` - Single hull or single side skin
            * `double` - Double hull or double side skin
          x-spec-enum-id: 60cdc775d9f64d4d
        society:
          enum:
          - abs
          - bv
          - ccs
          - nk
          - crs
          - dnv
          - irs
          - kr
          - lr
          - prs
          - rina
          - rs
          - tl
          - other
          - ''
          type: string
          description: |-
            * `abs` - American Bureau of Shipping
            * `bv` - Bureau Veritas
            * `ccs` - China Classification Society
            * `nk` - ClassNK
            * `crs` - Croatian Register of Shipping
            * `dnv` - DNV
            * `irs` - Indian Register of Shipping
            * `kr` - Korean Register
            * `lr` - Lloyd's Register
            * `prs` - Polish Register of Shipping
            * `rina` - RINA
            * `rs` - Russian Maritime Register of Shipping
            * `tl` - Türk Loydu
            * `other` - Another society
          x-spec-enum-id: ccce92821f8c8de7
          title: Under the rules of
        class_number:
          type: string
          maxLength: 30
        class_notation:
          type: string
          maxLength: 300
        csr:
          enum:
          - ''
          - csr_ot
          - csr_bc
          - csr_h
          type: string
          x-spec-enum-id: 635a7075a9595010
          title: Common Structural Rules
          description: |-
            Decides where substantial corrosion begins.

            * `` - Not CSR
            * `csr_ot` - CSR for double hull oil tankers
            * `csr_bc` - CSR for bulk carriers
            * `csr_h` - Harmonised CSR
        esp:
          type: boolean
          title: Enhanced Survey Programme (ESP)
        flag:
          type: string
          maxLength: 60
        port_of_registry:
          type: string
          maxLength: 60
        gross_tonnage:
          type: integer
          maximum: 1000000
          minimum: 1
          nullable: true
        net_tonnage:
          type: integer
          maximum: 1000000
          minimum: 1
          nullable: true
        deadweight_t:
          type: integer
          maximum: 1000000
          minimum: 1
          nullable: true
          title: Deadweight (t)
        builder:
          type: string
          maxLength: 150
        contract_date:
          type: string
          format: date
          nullable: true
          title: Contract signed
        keel_date:
          type: string
          format: date
          nullable: true
          title: Keel laid
        delivery_date:
          type: string
          format: date
          nullable: true
          title: Delivered
        length_overall_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Length overall (m)
        length_bp_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Length between perpendiculars (m)
        rule_length_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Rule length (m)
        load_line_length_m:
          type: number
          format: double
          maximum: 600
          minimum: 0.1
          nullable: true
          title: Load line length (m)
        breadth_m:
          type: number
          format: double
          maximum: 150
          minimum: 0.1
          nullable: true
          title: Moulded breadth (m)
        depth_m:
          type: number
          format: double
          maximum: 80
          minimum: 0.1
          nullable: true
          title: Moulded depth (m)
        draught_m:
          type: number
          format: double
          maximum: 40
          minimum: 0.1
          nullable: true
          title: Scantling draught (m)
        block_coefficient:
          type: number
          format: double
          maximum: 1
          minimum: 0.2
          nullable: true
        organisation:
          type: integer
          description: Needed if the caller can register for several.
      required:
      - name
      - ship_type
    Space:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        ship:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 100
        kind:
          enum:
          - ballast_tank
          - cargo_tank
          - cargo_ballast_tank
          - slop_tank
          - cargo_hold
          - cargo_ballast_hold
          - void
          - cofferdam
          - pipe_tunnel
          - fuel_tank
          - lube_oil_tank
          - fresh_water_tank
          - pump_room
          - machinery_space
          - chain_locker
          - other
          type: string
          description: |-
            * `ballast_tank` - Ballast tank
            * `cargo_tank` - Cargo tank
            * `cargo_ballast_tank` - Cargo/ballast tank
            * `slop_tank` - Slop tank
            * `cargo_hold` - Cargo hold
            * `cargo_ballast_hold` - Cargo/ballast hold
            * `void` - Void
            * `cofferdam` - Cofferdam
            * `pipe_tunnel` - Pipe tunnel
            * `fuel_tank` - Fuel tank
            * `lube_oil_tank` - Lubricating oil tank
            * `fresh_water_tank` - Fresh water tank
            * `pump_room` - Pump room
            * `machinery_space` - Machinery space
            * `chain_locker` - Chain locker
            * `other` - Other
          x-spec-enum-id: 4a639551bf2b4f20
        arrangement:
          enum:
          - double_bottom
          - double_side
          - double_hull
          - wing
          - centre
          - topside
          - hopper
          - deep
          - fore_peak
          - aft_peak
          - ''
          type: string
          description: |-
            * `double_bottom` - Double bottom
            * `double_side` - Double side
            * `double_hull` - Double bottom and side
            * `wing` - Wing
            * `centre` - Centre
            * `topside` - Topside
            * `hopper` - Hopper
            * `deep` - Deep
            * `fore_peak` - Fore peak
            * `aft_peak` - Aft peak
          x-spec-enum-id: 248b7719e0e7d46b
        side:
          enum:
          - P
          - S
          - C
          - ''
          type: string
          description: |-
            * `P` - Port
            * `S` - Starboard
            * `C` - Centre
          x-spec-enum-id: 61387606ba1c5e8c
        aft_frame:
          type: integer
          maximum: 2000
          minimum: -100
          nullable: true
        fore_frame:
          type: integer
          maximum: 2000
          minimum: -100
          nullable: true
      required:
      - id
      - kind
      - name
      - ship
    SpaceRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        kind:
          enum:
          - ballast_tank
          - cargo_tank
          - cargo_ballast_tank
          - slop_tank
          - cargo_hold
          - cargo_ballast_hold
          - void
          - cofferdam
          - pipe_tunnel
          - fuel_tank
          - lube_oil_tank
          - fresh_water_tank
          - pump_room
          - machinery_space
          - chain_locker
          - other
          type: string
          description: |-
            * `ballast_tank` - Ballast tank
            * `cargo_tank` - Cargo tank
            * `cargo_ballast_tank` - Cargo/ballast tank
            * `slop_tank` - Slop tank
            * `cargo_hold` - Cargo hold
            * `cargo_ballast_hold` - Cargo/ballast hold
            * `void` - Void
            * `cofferdam` - Cofferdam
            * `pipe_tunnel` - Pipe tunnel
            * `fuel_tank` - Fuel tank
            * `lube_oil_tank` - Lubricating oil tank
            * `fresh_water_tank` - Fresh water tank
            * `pump_room` - Pump room
            * `machinery_space` - Machinery space
            * `chain_locker` - Chain locker
            * `other` - Other
          x-spec-enum-id: 4a639551bf2b4f20
        arrangement:
          enum:
          - double_bottom
          - double_side
          - double_hull
          - wing
          - centre
          - topside
          - hopper
          - deep
          - fore_peak
          - aft_peak
          - ''
          type: string
          description: |-
            * `double_bottom` - Double bottom
            * `double_side` - Double side
            * `double_hull` - Double bottom and side
            * `wing` - Wing
            * `centre` - Centre
            * `topside` - Topside
            * `hopper` - Hopper
            * `deep` - Deep
            * `fore_peak` - Fore peak
            * `aft_peak` - Aft peak
          x-spec-enum-id: 248b7719e0e7d46b
        side:
          enum:
          - P
          - S
          - C
          - ''
          type: string
          description: |-
            * `P` - Port
            * `S` - Starboard
            * `C` - Centre
          x-spec-enum-id: 61387606ba1c5e8c
        aft_frame:
          type: integer
          maximum: 2000
          minimum: -100
          nullable: true
        fore_frame:
          type: integer
          maximum: 2000
          minimum: -100
          nullable: true
      required:
      - kind
      - name
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
