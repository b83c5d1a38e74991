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
  /api/v1/gauging-reports/{id}/:
    get:
      operationId: gauging_reports_retrieve
      description: A route under `gauging-reports/<int:pk>/`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gauging-reports
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
    patch:
      operationId: gauging_reports_partial_update
      description: Before it is committed, say how the report relates to earlier ones.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gauging-reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedRelationRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/PatchedRelationRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PatchedRelationRequest'
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/amendments/:
    get:
      operationId: gauging_reports_amendments_list
      description: A route under `gauging-reports/<int:pk>/`.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
      tags:
      - gauging-reports
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAmendmentList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
    post:
      operationId: gauging_reports_amendments_create
      description: Correct, exclude or confirm a cell; exclude a table or sheet; or
        restore one. The report is read again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gauging-reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AmendmentRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AmendmentRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AmendmentRequest'
        required: true
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Amendment'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/assessments/:
    get:
      operationId: gauging_reports_assessments_list
      description: The verdict on each of the report's members.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - in: query
        name: form
        schema:
          type: string
          enum:
          - TM1
          - TM2
          - TM3
          - TM4
          - TM5
          - TM6
          - TM7
        description: |-
          The TM form on which it was first reported.

          * `TM1` - TM1
          * `TM2` - TM2
          * `TM3` - TM3
          * `TM4` - TM4
          * `TM5` - TM5
          * `TM6` - TM6
          * `TM7` - TM7
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: order
        schema:
          type: string
          enum:
          - sheet
          - worst
        description: |-
          `worst`: by verdict, then by the share of the margin that is gone.

          * `worst` - Worst first
          * `sheet` - As in the file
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
        description: Words of the member's name or place.
      - in: query
        name: side
        schema:
          type: string
          x-spec-enum-id: 61387606ba1c5e8c
          enum:
          - C
          - P
          - S
        description: |-
          * `P` - Port
          * `S` - Starboard
          * `C` - Centre
      - in: query
        name: verdict
        schema:
          type: integer
          x-spec-enum-id: 1e21c4b8bf0372cd
          enum:
          - acceptable
          - not_assessed
          - renew
          - substantial
          - suspect
        description: |-
          * `renew` - Renew
          * `substantial` - Substantial
          * `suspect` - Suspect
          * `not_assessed` - Not assessed
          * `acceptable` - Acceptable
      tags:
      - gauging-reports
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAssessmentList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/changes/:
    get:
      operationId: gauging_reports_changes_list
      description: What a revision changes, worst first. Empty for any other report.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
      tags:
      - gauging-reports
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/commit/:
    post:
      operationId: gauging_reports_commit_create
      description: Accept the preview, as a surveyor; or as the owner, for its own
        voluntary gaugings. Poll its `status`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gauging-reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommitRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CommitRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CommitRequest'
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/export/:
    get:
      operationId: gauging_reports_export_retrieve
      description: The judged report, as a coloured xlsx.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gauging-reports
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/file/:
    get:
      operationId: gauging_reports_file_retrieve
      description: The file as it was uploaded.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gauging-reports
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/mappings/:
    post:
      operationId: gauging_reports_mappings_create
      description: Say what the columns of one of the report's `layouts` hold. It
        is remembered for the firm.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gauging-reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MappingRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/MappingRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/MappingRequest'
        required: true
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/matches/:
    post:
      operationId: gauging_reports_matches_create
      description: Answer the report's `doubts`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gauging-reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AnswersRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AnswersRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AnswersRequest'
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/readings/:
    get:
      operationId: gauging_reports_readings_list
      description: In the order of the file, unless `order=worst`.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - in: query
        name: form
        schema:
          type: string
          enum:
          - TM1
          - TM2
          - TM3
          - TM4
          - TM5
          - TM6
          - TM7
        description: |-
          The TM form on which it was first reported.

          * `TM1` - TM1
          * `TM2` - TM2
          * `TM3` - TM3
          * `TM4` - TM4
          * `TM5` - TM5
          * `TM6` - TM6
          * `TM7` - TM7
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: order
        schema:
          type: string
          enum:
          - sheet
          - worst
        description: |-
          `worst`: by verdict, then by the share of the margin that is gone.

          * `worst` - Worst first
          * `sheet` - As in the file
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
        description: Words of the member's name or place.
      - in: query
        name: side
        schema:
          type: string
          x-spec-enum-id: 61387606ba1c5e8c
          enum:
          - C
          - P
          - S
        description: |-
          * `P` - Port
          * `S` - Starboard
          * `C` - Centre
      - in: query
        name: verdict
        schema:
          type: integer
          x-spec-enum-id: 1e21c4b8bf0372cd
          enum:
          - acceptable
          - not_assessed
          - renew
          - substantial
          - suspect
        description: |-
          * `renew` - Renew
          * `substantial` - Substantial
          * `suspect` - Suspect
          * `not_assessed` - Not assessed
          * `acceptable` - Acceptable
      tags:
      - gauging-reports
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReadingList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/reopen/:
    post:
      operationId: gauging_reports_reopen_create
      description: Begin a revision from this committed report's own file. The answer
        is the new report.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gauging-reports
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/retry/:
    post:
      operationId: gauging_reports_retry_create
      description: Have the file read again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gauging-reports
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/gauging-reports/{id}/withdraw/:
    post:
      operationId: gauging_reports_withdraw_create
      description: Take back an upload or, with a reason, a committed report.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gauging-reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/WithdrawRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/WithdrawRequest'
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/members/{id}/:
    get:
      operationId: members_retrieve
      description: Subclasses name `queryset = Model.objects.none()` for the schema,
        and give the caller's rows in `visible`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - members
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/members/{id}/assessments/:
    get:
      operationId: members_assessments_list
      description: The member's verdict in each report in force, oldest first, the
        owner's own gaugings included.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
      tags:
      - members
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAssessmentList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/members/{id}/decisions/:
    post:
      operationId: members_decisions_create
      description: Settle a suspect area, as a surveyor.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - members
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/DecisionRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DecisionRequest'
        required: true
      security:
      - bearer: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Decision'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/members/{id}/readings/:
    get:
      operationId: members_readings_list
      description: The member's readings in the reports in force.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
      tags:
      - members
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReadingList'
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
  /api/v1/ships/{ship_id}/condition/:
    get:
      operationId: ships_condition_retrieve
      description: How many members have each class verdict.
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
                $ref: '#/components/schemas/Condition'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/{ship_id}/condition/export/:
    get:
      operationId: ships_condition_export_retrieve
      description: Every member's class verdict, as a coloured xlsx.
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
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/{ship_id}/flags/:
    get:
      operationId: ships_flags_list
      description: Items that need attention. `cleared=true` lists past ones instead.
      parameters:
      - in: query
        name: cleared
        schema:
          type: boolean
        description: 'Default: false.'
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 8824067cb7ff06c1
          enum:
          - owner_gauging
        description: '* `owner_gauging` - Wastage found by the owner'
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
                $ref: '#/components/schemas/PaginatedFlagList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/{ship_id}/gauging-reports/:
    get:
      operationId: ships_gauging_reports_list
      description: A route under `ships/<int:ship_id>/`. A stranger to the ship gets
        404 before anything else is looked at.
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
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 2bdc37b479f47456
          enum:
          - committed
          - committing
          - previewed
          - reading
          - rejected
          - superseded
          - withdrawn
        description: |-
          * `reading` - Reading
          * `previewed` - Ready to commit
          * `rejected` - Has errors
          * `committing` - Committing
          * `committed` - Committed
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      - in: query
        name: voluntary
        schema:
          type: boolean
      tags:
      - ships
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBriefReportList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
    post:
      operationId: ships_gauging_reports_create
      description: Upload a report as a surveyor or a gauging firm, or voluntary gaugings
        as the owner. Poll its `status`.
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
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Uploaded'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/{ship_id}/gauging-reports/template/:
    get:
      operationId: ships_gauging_reports_template_retrieve
      description: Blank TM forms and a plain table, CSR or not as the ship is.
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
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/{ship_id}/gauging-reports/typed/:
    post:
      operationId: ships_gauging_reports_typed_create
      description: Send a few readings without a file. They are previewed and committed
        as an upload is.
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
              $ref: '#/components/schemas/TypedRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/TypedRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TypedRequest'
        required: true
      security:
      - bearer: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Uploaded'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Refused.
  /api/v1/ships/{ship_id}/members/:
    get:
      operationId: ships_members_list
      description: The structural register, each member with its class verdict.
      parameters:
      - name: cursor
        in: query
        description: 'Opaque: follow `next`.'
        schema:
          type: string
      - in: query
        name: form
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
        description: Words of the member's name or place.
      - in: path
        name: ship_id
        schema:
          type: integer
        required: true
      - in: query
        name: side
        schema:
          type: string
          x-spec-enum-id: 61387606ba1c5e8c
          enum:
          - C
          - P
          - S
        description: |-
          * `P` - Port
          * `S` - Starboard
          * `C` - Centre
      - in: query
        name: verdict
        schema:
          type: string
          enum:
          - acceptable
          - not_assessed
          - renew
          - substantial
          - suspect
        description: |-
          * `renew` - Renew
          * `substantial` - Substantial
          * `suspect` - Suspect
          * `not_assessed` - Not assessed
          * `acceptable` - Acceptable
      tags:
      - ships
      security:
      - bearer: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMemberList'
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
    Amendment:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        action:
          enum:
          - correct
          - exclude
          - confirm
          - exclude_table
          - exclude_sheet
          - restore
          type: string
          description: |-
            * `correct` - Corrected
            * `exclude` - Excluded
            * `confirm` - Confirmed
            * `exclude_table` - Table excluded
            * `exclude_sheet` - Sheet excluded
            * `restore` - Restored
          x-spec-enum-id: 11a17c5b5c27d10e
        sheet:
          type: string
          nullable: true
          maxLength: 300
        cell:
          type: string
          maxLength: 10
        value:
          type: string
          maxLength: 200
        original:
          type: string
          readOnly: true
          description: What the cell holds in the file.
        reason:
          type: string
          maxLength: 500
        made_by:
          type: string
          readOnly: true
        made_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - action
      - id
      - made_at
      - made_by
      - original
      - reason
    AmendmentRequest:
      type: object
      properties:
        action:
          enum:
          - correct
          - exclude
          - confirm
          - exclude_table
          - exclude_sheet
          - restore
          type: string
          description: |-
            * `correct` - Corrected
            * `exclude` - Excluded
            * `confirm` - Confirmed
            * `exclude_table` - Table excluded
            * `exclude_sheet` - Sheet excluded
            * `restore` - Restored
          x-spec-enum-id: 11a17c5b5c27d10e
        sheet:
          type: string
          nullable: true
          maxLength: 300
        cell:
          type: string
          maxLength: 10
        value:
          type: string
          maxLength: 200
        reason:
          type: string
          minLength: 1
          maxLength: 500
      required:
      - action
      - reason
    AnswersRequest:
      type: object
      properties:
        answers:
          type: object
          additionalProperties:
            type: integer
            nullable: true
          description: 'By the doubt''s id: one of its candidate members, or null
            if it is a new member.'
        rest:
          enum:
          - same
          - new
          type: string
          x-spec-enum-id: 240173146846f334
          description: |-
            The answer to all that are left.

            * `same` - same
            * `new` - new
    Assessment:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        report:
          type: integer
        measured_on:
          type: string
          format: date
          nullable: true
        voluntary:
          type: boolean
        stale:
          type: boolean
        member:
          type: integer
        member_name:
          type: string
        side:
          type: string
          nullable: true
          readOnly: true
        readings:
          type: integer
          description: How many are in the mean.
        mean_mm:
          type: number
          nullable: true
          readOnly: true
        least_mm:
          type: number
          nullable: true
          readOnly: true
        as_built_mm:
          type: number
          nullable: true
          readOnly: true
        diminution_mm:
          type: number
          nullable: true
          readOnly: true
        diminution_pct:
          type: number
          format: double
          nullable: true
        limit_mm:
          type: number
          nullable: true
          readOnly: true
        acceptable_from_mm:
          type: number
          nullable: true
          readOnly: true
          description: Below this, corrosion is substantial.
        limit_source:
          $ref: '#/components/schemas/LimitSource'
        verdict:
          enum:
          - acceptable
          - not_assessed
          - suspect
          - substantial
          - renew
          type: string
          description: |-
            * `acceptable` - acceptable
            * `not_assessed` - not_assessed
            * `suspect` - suspect
            * `substantial` - substantial
            * `renew` - renew
          x-spec-enum-id: b6fff658b018236f
        worst_reading:
          enum:
          - acceptable
          - not_assessed
          - suspect
          - substantial
          - renew
          type: string
          description: |-
            * `acceptable` - acceptable
            * `not_assessed` - not_assessed
            * `suspect` - suspect
            * `substantial` - substantial
            * `renew` - renew
          x-spec-enum-id: b6fff658b018236f
        calculated:
          enum:
          - acceptable
          - not_assessed
          - suspect
          - substantial
          - renew
          type: string
          x-spec-enum-id: b6fff658b018236f
          description: |-
            The verdict before any decision of a surveyor.

            * `acceptable` - acceptable
            * `not_assessed` - not_assessed
            * `suspect` - suspect
            * `substantial` - substantial
            * `renew` - renew
        decision:
          allOf:
          - $ref: '#/components/schemas/Decision'
          nullable: true
      required:
      - acceptable_from_mm
      - as_built_mm
      - calculated
      - decision
      - diminution_mm
      - diminution_pct
      - id
      - least_mm
      - limit_mm
      - limit_source
      - mean_mm
      - measured_on
      - member
      - member_name
      - readings
      - report
      - side
      - stale
      - verdict
      - voluntary
      - worst_reading
    BriefReport:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        ship:
          type: integer
        status:
          enum:
          - reading
          - previewed
          - rejected
          - committing
          - committed
          - superseded
          - withdrawn
          type: string
          description: |-
            * `reading` - Reading
            * `previewed` - Ready to commit
            * `rejected` - Has errors
            * `committing` - Committing
            * `committed` - Committed
            * `superseded` - Superseded
            * `withdrawn` - Withdrawn
          x-spec-enum-id: 2bdc37b479f47456
        voluntary:
          type: boolean
          description: 'The owner''s own gaugings: unwitnessed, and never a class
            verdict.'
        file_name:
          type: string
          maxLength: 200
        sha256:
          type: string
          maxLength: 64
        firm:
          type: integer
          nullable: true
        uploaded_by:
          type: string
        uploaded_at:
          type: string
          format: date-time
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        relation:
          enum:
          - by_date
          - new
          - supplement
          - revision
          type: string
          description: |-
            * `by_date` - Decide from the dates of measurement
            * `new` - The first report of a new campaign
            * `supplement` - A supplement: more readings for an earlier report's campaign
            * `revision` - A revision: it replaces an earlier report
          x-spec-enum-id: 1222223356acf9a9
        related_report:
          type: integer
          nullable: true
        campaign:
          type: integer
          nullable: true
        measured_from:
          type: string
          format: date
          nullable: true
        measured_to:
          type: string
          format: date
          nullable: true
        attended_by:
          type: string
          maxLength: 300
        committed_by:
          type: string
          nullable: true
        committed_at:
          type: string
          format: date-time
          nullable: true
        particulars:
          type: object
          additionalProperties:
            type: string
        counts:
          type: object
          additionalProperties:
            type: integer
          description: Readings, by verdict.
        member_counts:
          type: object
          additionalProperties:
            type: integer
          description: Members, by verdict.
        stale:
          type: boolean
          description: Something that its verdicts rest on has changed.
      required:
      - committed_by
      - counts
      - file_name
      - id
      - member_counts
      - particulars
      - sha256
      - ship
      - uploaded_by
      - voluntary
    Candidate:
      type: object
      properties:
        member:
          type: integer
        name:
          type: string
      required:
      - member
      - name
    Change:
      type: object
      properties:
        kind:
          enum:
          - changed
          - added
          - removed
          type: string
          description: |-
            * `changed` - changed
            * `added` - added
            * `removed` - removed
          x-spec-enum-id: 57d6640e0ca36ceb
        before:
          allOf:
          - $ref: '#/components/schemas/Reading'
          nullable: true
        after:
          allOf:
          - $ref: '#/components/schemas/Reading'
          nullable: true
      required:
      - after
      - before
      - kind
    ColumnRequest:
      type: object
      properties:
        role:
          enum:
          - name
          - item
          - strake
          - frame
          - space
          - location
          - part
          - side
          - point
          - as_built
          - gauged
          - allowance
          - minimum_thickness
          - renewal_thickness
          - limit
          - coat_thickness
          - voluntary
          - diminution
          - remaining
          - mean_diminution
          - mean_remaining
          - mean
          - least
          - mark
          - serial
          - ignored
          type: string
          description: |-
            * `name` - Member name
            * `item` - Item number or letter
            * `strake` - Strake
            * `frame` - Frame
            * `space` - Tank or hold
            * `location` - Location
            * `part` - Part of the member
            * `side` - Side (P, S or C)
            * `point` - Point on the member
            * `as_built` - As-built thickness
            * `gauged` - Gauged thickness
            * `allowance` - Allowable diminution
            * `minimum_thickness` - Minimum thickness
            * `renewal_thickness` - Renewal thickness
            * `limit` - Limit: a diminution or a thickness
            * `coat_thickness` - t_COAT (UR S31)
            * `voluntary` - Voluntary addition
            * `diminution` - Diminution, as the firm worked it out
            * `remaining` - Remaining addition, as the firm worked it out
            * `mean_diminution` - Mean diminution
            * `mean_remaining` - Mean remaining addition
            * `mean` - Mean of the readings
            * `least` - Least of the readings
            * `mark` - The firm's mark (R, S, OK)
            * `serial` - Line number
            * `ignored` - Not used
          x-spec-enum-id: da0d2a63b7c700a5
        side:
          enum:
          - P
          - S
          - C
          - ''
          type: string
          description: |-
            * `P` - P
            * `S` - S
            * `C` - C
          x-spec-enum-id: 1b0c13a19ecad7a5
        unit:
          enum:
          - mm
          - '%'
          - ''
          type: string
          description: |-
            * `mm` - mm
            * `%` - %
          x-spec-enum-id: b479bf1ae54425e4
        point:
          type: string
          maxLength: 40
        part:
          type: string
          maxLength: 40
      required:
      - role
    CommitRequest:
      type: object
      properties:
        measured_from:
          type: string
          format: date
          description: Needed unless the general particulars give it.
        measured_to:
          type: string
          format: date
          description: Needed unless the general particulars give it.
        attended_by:
          type: string
          description: 'The surveyors who attended. Default: the one who commits.'
          maxLength: 300
        version:
          type: integer
          description: Of the preview that you saw. Refused if it has changed.
    Condition:
      type: object
      properties:
        member_counts:
          type: object
          additionalProperties:
            type: integer
          description: By class verdict.
        stale:
          type: boolean
          description: True while verdicts are being worked out again.
      required:
      - member_counts
      - stale
    Decision:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        verdict:
          enum:
          - acceptable
          - substantial
          - renew
          type: string
          description: |-
            * `acceptable` - acceptable
            * `substantial` - substantial
            * `renew` - renew
          x-spec-enum-id: 22b6d61af230bfc6
        reason:
          type: string
          maxLength: 1000
        made_by:
          type: string
          readOnly: true
        made_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - id
      - made_at
      - made_by
      - reason
      - verdict
    DecisionRequest:
      type: object
      properties:
        verdict:
          enum:
          - acceptable
          - substantial
          - renew
          type: string
          description: |-
            * `acceptable` - acceptable
            * `substantial` - substantial
            * `renew` - renew
          x-spec-enum-id: 22b6d61af230bfc6
        reason:
          type: string
          minLength: 1
          maxLength: 1000
        assessment:
          type: integer
          writeOnly: true
          description: The id of the assessment that you saw. Refused if it has changed.
      required:
      - reason
      - verdict
    Doubt:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        why:
          type: string
        candidates:
          type: array
          items:
            $ref: '#/components/schemas/Candidate'
      required:
      - candidates
      - id
      - name
      - why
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
    Flag:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        ship:
          type: integer
        kind:
          enum:
          - owner_gauging
          type: string
          description: '* `owner_gauging` - Wastage found by the owner'
          x-spec-enum-id: 8824067cb7ff06c1
        reason:
          type: string
        page:
          type: string
          description: The path of the page that shows the cause.
          maxLength: 200
        raised_on:
          type: string
          format: date
        cleared_on:
          type: string
          format: date
          nullable: true
      required:
      - id
      - kind
      - raised_on
      - reason
      - ship
    GrantRequest:
      type: object
      properties:
        organisation:
          type: integer
          description: One of `access/candidates/`. Its kind is its role.
      required:
      - organisation
    LimitSource:
      type: object
      properties:
        kind:
          enum:
          - none
          - sheet
          type: string
          description: |-
            * `none` - No limit
            * `sheet` - Sheet
          x-spec-enum-id: b2ad523b12059008
        limit:
          type: string
        band:
          type: string
        confirmed:
          type: boolean
          description: False if it rests on a rule figure that no clean source confirms.
      required:
      - confirmed
      - kind
      - limit
    MappingRequest:
      type: object
      properties:
        signature:
          type: string
          minLength: 1
          maxLength: 64
        columns:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/ColumnRequest'
          nullable: true
          description: By column letters. Null forgets the mapping.
      required:
      - columns
      - signature
    Member:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        ship:
          type: integer
        full_name:
          type: string
        space_name:
          type: string
          title: Tank or hold
          description: As the report or the plan words it.
        location:
          type: string
        frame:
          type: string
        name:
          type: string
        item:
          type: string
          title: Item number or letter
        part:
          type: string
        side:
          type: string
          nullable: true
          readOnly: true
        form:
          type: string
          description: The TM form on which it was first reported.
          maxLength: 10
        verdict:
          enum:
          - acceptable
          - not_assessed
          - suspect
          - substantial
          - renew
          type: string
          description: The class verdict.
          x-spec-enum-id: b6fff658b018236f
          readOnly: true
        assessment:
          allOf:
          - $ref: '#/components/schemas/Assessment'
          nullable: true
          readOnly: true
          description: The working behind it, with the limit and its source.
      required:
      - assessment
      - full_name
      - id
      - name
      - ship
      - side
      - verdict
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
    PaginatedAmendmentList:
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
            $ref: '#/components/schemas/Amendment'
    PaginatedAssessmentList:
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
            $ref: '#/components/schemas/Assessment'
    PaginatedBriefReportList:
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
            $ref: '#/components/schemas/BriefReport'
    PaginatedChangeList:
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
            $ref: '#/components/schemas/Change'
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
    PaginatedFlagList:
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
            $ref: '#/components/schemas/Flag'
    PaginatedMemberList:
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
            $ref: '#/components/schemas/Member'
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
    PaginatedReadingList:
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
            $ref: '#/components/schemas/Reading'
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
    PatchedRelationRequest:
      type: object
      properties:
        relation:
          enum:
          - by_date
          - new
          - supplement
          - revision
          type: string
          description: |-
            * `by_date` - Decide from the dates of measurement
            * `new` - The first report of a new campaign
            * `supplement` - A supplement: more readings for an earlier report's campaign
            * `revision` - A revision: it replaces an earlier report
          x-spec-enum-id: 1222223356acf9a9
          default: by_date
        related_report:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          nullable: true
          description: The one that it supplements or revises.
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
    Problem:
      type: object
      properties:
        level:
          enum:
          - error
          - warning
          type: string
          description: |-
            * `error` - error
            * `warning` - warning
          x-spec-enum-id: 81719efa66e0f221
        code:
          type: string
        sheet:
          type: string
          nullable: true
        cell:
          type: string
          nullable: true
        message:
          type: string
      required:
      - cell
      - code
      - level
      - message
      - sheet
    Reading:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        report:
          type: integer
        sheet:
          type: string
          nullable: true
          readOnly: true
        cell:
          type: string
        member:
          type: integer
        member_name:
          type: string
        side:
          type: string
          nullable: true
          readOnly: true
        point:
          type: string
          nullable: true
          readOnly: true
        gauged_mm:
          type: number
          nullable: true
          readOnly: true
        held:
          type: boolean
          description: 'Over as-built and not confirmed: neither assessed nor averaged.'
        as_built_mm:
          type: number
          nullable: true
          readOnly: true
        diminution_mm:
          type: number
          nullable: true
          readOnly: true
        diminution_pct:
          type: number
          format: double
          nullable: true
        limit_mm:
          type: number
          nullable: true
          readOnly: true
        acceptable_from_mm:
          type: number
          nullable: true
          readOnly: true
          description: Below this, corrosion is substantial.
        limit_source:
          $ref: '#/components/schemas/LimitSource'
        verdict:
          enum:
          - acceptable
          - not_assessed
          - suspect
          - substantial
          - renew
          type: string
          description: |-
            * `acceptable` - acceptable
            * `not_assessed` - not_assessed
            * `suspect` - suspect
            * `substantial` - substantial
            * `renew` - renew
          x-spec-enum-id: b6fff658b018236f
        sheet_limit_mm:
          type: number
          nullable: true
          readOnly: true
        sheet_limit_cell:
          type: string
          nullable: true
          readOnly: true
      required:
      - acceptable_from_mm
      - as_built_mm
      - cell
      - diminution_mm
      - diminution_pct
      - gauged_mm
      - held
      - id
      - limit_mm
      - limit_source
      - member
      - member_name
      - point
      - report
      - sheet
      - sheet_limit_cell
      - sheet_limit_mm
      - side
      - verdict
    Report:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        ship:
          type: integer
        status:
          enum:
          - reading
          - previewed
          - rejected
          - committing
          - committed
          - superseded
          - withdrawn
          type: string
          description: |-
            * `reading` - Reading
            * `previewed` - Ready to commit
            * `rejected` - Has errors
            * `committing` - Committing
            * `committed` - Committed
            * `superseded` - Superseded
            * `withdrawn` - Withdrawn
          x-spec-enum-id: 2bdc37b479f47456
        voluntary:
          type: boolean
          description: 'The owner''s own gaugings: unwitnessed, and never a class
            verdict.'
        file_name:
          type: string
          maxLength: 200
        sha256:
          type: string
          maxLength: 64
        firm:
          type: integer
          nullable: true
        uploaded_by:
          type: string
        uploaded_at:
          type: string
          format: date-time
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        relation:
          enum:
          - by_date
          - new
          - supplement
          - revision
          type: string
          description: |-
            * `by_date` - Decide from the dates of measurement
            * `new` - The first report of a new campaign
            * `supplement` - A supplement: more readings for an earlier report's campaign
            * `revision` - A revision: it replaces an earlier report
          x-spec-enum-id: 1222223356acf9a9
        related_report:
          type: integer
          nullable: true
        campaign:
          type: integer
          nullable: true
        measured_from:
          type: string
          format: date
          nullable: true
        measured_to:
          type: string
          format: date
          nullable: true
        attended_by:
          type: string
          maxLength: 300
        committed_by:
          type: string
          nullable: true
        committed_at:
          type: string
          format: date-time
          nullable: true
        particulars:
          type: object
          additionalProperties:
            type: string
        counts:
          type: object
          additionalProperties:
            type: integer
          description: Readings, by verdict.
        member_counts:
          type: object
          additionalProperties:
            type: integer
          description: Members, by verdict.
        stale:
          type: boolean
          description: Something that its verdicts rest on has changed.
        progress_percent:
          type: integer
          default: 100
        problems:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
        notes:
          type: array
          items:
            type: string
        sheets:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: What became of each sheet and table.
        layouts:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: How each set of headings was read.
        doubts:
          type: array
          items:
            $ref: '#/components/schemas/Doubt'
          description: Doubtful matches, to answer before a commit.
      required:
      - committed_by
      - counts
      - doubts
      - file_name
      - id
      - layouts
      - member_counts
      - notes
      - particulars
      - problems
      - sha256
      - sheets
      - ship
      - uploaded_by
      - voluntary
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
    TypedReadingRequest:
      type: object
      properties:
        member:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          description: Stands for the name, and brings the last as-built thickness
            and limit.
        space_name:
          type: string
          maxLength: 200
        location:
          type: string
          maxLength: 200
        frame:
          type: string
          maxLength: 200
        name:
          type: string
          maxLength: 200
        item:
          type: string
          maxLength: 200
        part:
          type: string
          maxLength: 200
        point:
          type: string
          maxLength: 200
        side:
          enum:
          - P
          - S
          - C
          - ''
          - null
          type: string
          description: |-
            * `P` - P
            * `S` - S
            * `C` - C
          x-spec-enum-id: 1b0c13a19ecad7a5
          nullable: true
        as_built_mm:
          type: number
          format: double
          maximum: 999
          minimum: 0.001
          nullable: true
        allowance_mm:
          type: number
          format: double
          maximum: 999
          minimum: 0.001
          nullable: true
        allowance_pct:
          type: number
          format: double
          maximum: 999
          minimum: 0.001
          nullable: true
        minimum_mm:
          type: number
          format: double
          maximum: 999
          minimum: 0.001
          nullable: true
        renewal_mm:
          type: number
          format: double
          maximum: 999
          minimum: 0.001
          nullable: true
        gauged_mm:
          type: number
          format: double
          maximum: 999
          minimum: 0.001
      required:
      - gauged_mm
    TypedRequest:
      type: object
      properties:
        relation:
          enum:
          - by_date
          - new
          - supplement
          - revision
          type: string
          description: |-
            * `by_date` - Decide from the dates of measurement
            * `new` - The first report of a new campaign
            * `supplement` - A supplement: more readings for an earlier report's campaign
            * `revision` - A revision: it replaces an earlier report
          x-spec-enum-id: 1222223356acf9a9
          default: by_date
        related_report:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          nullable: true
          description: The one that it supplements or revises.
        measured_on:
          type: string
          format: date
          description: 'Default: today.'
        readings:
          type: array
          items:
            $ref: '#/components/schemas/TypedReadingRequest'
          maxItems: 200
      required:
      - readings
    UploadRequest:
      type: object
      properties:
        relation:
          enum:
          - by_date
          - new
          - supplement
          - revision
          type: string
          description: |-
            * `by_date` - Decide from the dates of measurement
            * `new` - The first report of a new campaign
            * `supplement` - A supplement: more readings for an earlier report's campaign
            * `revision` - A revision: it replaces an earlier report
          x-spec-enum-id: 1222223356acf9a9
          default: by_date
        related_report:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          nullable: true
          description: The one that it supplements or revises.
        file:
          type: string
          format: binary
        firm:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          nullable: true
          description: Whose report it is, if not the uploader's.
      required:
      - file
    Uploaded:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        ship:
          type: integer
        status:
          enum:
          - reading
          - previewed
          - rejected
          - committing
          - committed
          - superseded
          - withdrawn
          type: string
          description: |-
            * `reading` - Reading
            * `previewed` - Ready to commit
            * `rejected` - Has errors
            * `committing` - Committing
            * `committed` - Committed
            * `superseded` - Superseded
            * `withdrawn` - Withdrawn
          x-spec-enum-id: 2bdc37b479f47456
        voluntary:
          type: boolean
          description: 'The owner''s own gaugings: unwitnessed, and never a class
            verdict.'
        file_name:
          type: string
          maxLength: 200
        sha256:
          type: string
          maxLength: 64
        firm:
          type: integer
          nullable: true
        uploaded_by:
          type: string
        uploaded_at:
          type: string
          format: date-time
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        relation:
          enum:
          - by_date
          - new
          - supplement
          - revision
          type: string
          description: |-
            * `by_date` - Decide from the dates of measurement
            * `new` - The first report of a new campaign
            * `supplement` - A supplement: more readings for an earlier report's campaign
            * `revision` - A revision: it replaces an earlier report
          x-spec-enum-id: 1222223356acf9a9
        related_report:
          type: integer
          nullable: true
        campaign:
          type: integer
          nullable: true
        measured_from:
          type: string
          format: date
          nullable: true
        measured_to:
          type: string
          format: date
          nullable: true
        attended_by:
          type: string
          maxLength: 300
        committed_by:
          type: string
          nullable: true
        committed_at:
          type: string
          format: date-time
          nullable: true
        particulars:
          type: object
          additionalProperties:
            type: string
        counts:
          type: object
          additionalProperties:
            type: integer
          description: Readings, by verdict.
        member_counts:
          type: object
          additionalProperties:
            type: integer
          description: Members, by verdict.
        stale:
          type: boolean
          description: Something that its verdicts rest on has changed.
        progress_percent:
          type: integer
          default: 100
        problems:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
        notes:
          type: array
          items:
            type: string
        sheets:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: What became of each sheet and table.
        layouts:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: How each set of headings was read.
        doubts:
          type: array
          items:
            $ref: '#/components/schemas/Doubt'
          description: Doubtful matches, to answer before a commit.
        duplicate:
          type: boolean
          description: 'True if the file was there already: this is its first report.'
      required:
      - committed_by
      - counts
      - doubts
      - duplicate
      - file_name
      - id
      - layouts
      - member_counts
      - notes
      - particulars
      - problems
      - sha256
      - sheets
      - ship
      - uploaded_by
      - voluntary
    WithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          description: Needed for a committed report.
          maxLength: 500
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
