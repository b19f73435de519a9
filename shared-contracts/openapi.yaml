---
openapi: 3.1.0
components:
  responses:
    Error:
      description: "The request was refused, or failed"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorBody"
  schemas:
    AuthProvider:
      type: string
      enum:
      - local
      - oidc
    AuthState:
      type: object
      properties:
        user:
          anyOf:
          - $ref: "#/components/schemas/User"
          - type: "null"
        setupRequired:
          type: boolean
        oidcEnabled:
          type: boolean
      required:
      - user
      - setupRequired
      - oidcEnabled
    DateRange:
      type: object
      properties:
        earliest:
          type: string
          format: date
        latest:
          type: string
          format: date
      required:
      - earliest
      - latest
    Dependency:
      type: object
      properties:
        predecessorId:
          type: string
        successorId:
          type: string
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
      required:
      - predecessorId
      - successorId
      - dependencyType
      - leadLagDays
    DependencyPatch:
      type: object
      properties:
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
          minimum: -36500
          maximum: 36500
    DependencyType:
      type: string
      enum:
      - finish_to_start
      - start_to_start
      - finish_to_finish
      - start_to_finish
    ErrorBody:
      type: object
      properties:
        error:
          $ref: "#/components/schemas/Problem"
      required:
      - error
    ErrorDetails:
      type: object
      properties:
        fields:
          type: array
          items:
            $ref: "#/components/schemas/FieldFault"
        code:
          type: string
        cycle:
          type: array
          items:
            type: string
        titles:
          type: array
          items:
            type: string
    FieldFault:
      type: object
      properties:
        path:
          type: string
        code:
          type: string
        message:
          type: string
        params:
          type: object
          additionalProperties: {}
      required:
      - path
      - code
      - message
    FirstAccount:
      type: object
      properties:
        email:
          type: string
          format: email
          maxLength: 255
        displayName:
          type: string
          minLength: 1
          maxLength: 100
        password:
          type: string
          minLength: 12
          maxLength: 255
      required:
      - email
      - displayName
      - password
    Health:
      type: object
      properties:
        status:
          type: string
        timestamp:
          type: string
          format: date-time
      required:
      - status
      - timestamp
    LoginAttempt:
      type: object
      properties:
        email:
          type: string
        password:
          type: string
      required:
      - email
      - password
    NewDependency:
      type: object
      properties:
        predecessorId:
          type: string
          minLength: 1
          maxLength: 100
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
          minimum: -36500
          maximum: 36500
      required:
      - predecessorId
    NewUser:
      type: object
      properties:
        email:
          type: string
          format: email
          maxLength: 255
        displayName:
          type: string
          minLength: 1
          maxLength: 100
        password:
          type: string
          minLength: 12
          maxLength: 255
        role:
          $ref: "#/components/schemas/Role"
      required:
      - email
      - displayName
      - password
      - role
    NewWorkItem:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 500
        description:
          type:
          - string
          - "null"
          maxLength: 10000
        status:
          $ref: "#/components/schemas/WorkStatus"
        startDate:
          type:
          - string
          - "null"
          format: date
        endDate:
          type:
          - string
          - "null"
          format: date
        actualStartDate:
          type:
          - string
          - "null"
          format: date
        actualEndDate:
          type:
          - string
          - "null"
          format: date
        durationDays:
          type:
          - integer
          - "null"
          minimum: 0
          maximum: 36500
        startAfter:
          type:
          - string
          - "null"
          format: date
        startBefore:
          type:
          - string
          - "null"
          format: date
      required:
      - title
    OwnName:
      type: object
      properties:
        displayName:
          type: string
          minLength: 1
          maxLength: 100
      required:
      - displayName
    Pagination:
      type: object
      properties:
        page:
          type: integer
        pageSize:
          type: integer
        totalItems:
          type: integer
        totalPages:
          type: integer
      required:
      - page
      - pageSize
      - totalItems
      - totalPages
    PasswordChange:
      type: object
      properties:
        currentPassword:
          type: string
        newPassword:
          type: string
          minLength: 12
          maxLength: 255
      required:
      - currentPassword
      - newPassword
    Preference:
      type: object
      properties:
        key:
          type: string
        value:
          type: string
        updatedAt:
          type: string
          format: date-time
      required:
      - key
      - value
      - updatedAt
    PreferenceChange:
      type: object
      properties:
        key:
          type: string
          minLength: 1
          maxLength: 100
        value:
          type: string
      required:
      - key
      - value
    PreferenceEnvelope:
      type: object
      properties:
        preference:
          $ref: "#/components/schemas/Preference"
      required:
      - preference
    PreferenceList:
      type: object
      properties:
        preferences:
          type: array
          items:
            $ref: "#/components/schemas/Preference"
      required:
      - preferences
    Problem:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
        details:
          $ref: "#/components/schemas/ErrorDetails"
      required:
      - code
      - message
    PublicConfig:
      type: object
      properties:
        currency:
          type: string
      required:
      - currency
    Role:
      type: string
      enum:
      - admin
      - member
    ScheduleMode:
      type: string
      enum:
      - full
      - cascade
    ScheduleReport:
      type: object
      properties:
        scheduledItems:
          type: array
          items:
            $ref: "#/components/schemas/ScheduledItem"
        criticalPath:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/ScheduleWarning"
      required:
      - scheduledItems
      - criticalPath
      - warnings
    ScheduleRequest:
      type: object
      properties:
        mode:
          $ref: "#/components/schemas/ScheduleMode"
        anchorWorkItemId:
          type:
          - string
          - "null"
      required:
      - mode
    ScheduleWarning:
      type: object
      properties:
        workItemId:
          type: string
        type:
          $ref: "#/components/schemas/WarningType"
        message:
          type: string
      required:
      - workItemId
      - type
      - message
    ScheduledItem:
      type: object
      properties:
        workItemId:
          type: string
        previousStartDate:
          type:
          - string
          - "null"
          format: date
        previousEndDate:
          type:
          - string
          - "null"
          format: date
        scheduledStartDate:
          type: string
          format: date
        scheduledEndDate:
          type: string
          format: date
        latestStartDate:
          type: string
          format: date
        latestFinishDate:
          type: string
          format: date
        totalFloat:
          type: integer
        isCritical:
          type: boolean
        isLate:
          type: boolean
      required:
      - workItemId
      - previousStartDate
      - previousEndDate
      - scheduledStartDate
      - scheduledEndDate
      - latestStartDate
      - latestFinishDate
      - totalFloat
      - isCritical
      - isLate
    SortOrder:
      type: string
      enum:
      - asc
      - desc
    Timeline:
      type: object
      properties:
        workItems:
          type: array
          items:
            $ref: "#/components/schemas/TimelineItem"
        dependencies:
          type: array
          items:
            $ref: "#/components/schemas/Dependency"
        criticalPath:
          type: array
          items:
            type: string
        dateRange:
          anyOf:
          - $ref: "#/components/schemas/DateRange"
          - type: "null"
        today:
          type: string
          format: date
        finish:
          type:
          - string
          - "null"
          format: date
      required:
      - workItems
      - dependencies
      - criticalPath
      - dateRange
      - today
      - finish
    TimelineItem:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
        status:
          $ref: "#/components/schemas/WorkStatus"
        startDate:
          type: string
          format: date
        endDate:
          type: string
          format: date
        actualStartDate:
          type:
          - string
          - "null"
          format: date
        actualEndDate:
          type:
          - string
          - "null"
          format: date
        durationDays:
          type:
          - integer
          - "null"
        startAfter:
          type:
          - string
          - "null"
          format: date
        startBefore:
          type:
          - string
          - "null"
          format: date
        totalFloat:
          type: integer
      required:
      - id
      - title
      - status
      - startDate
      - endDate
      - actualStartDate
      - actualEndDate
      - durationDays
      - startAfter
      - startBefore
      - totalFloat
    User:
      type: object
      properties:
        id:
          type: string
        email:
          type: string
        displayName:
          type: string
        role:
          $ref: "#/components/schemas/Role"
        vendorId:
          type:
          - string
          - "null"
        authProvider:
          $ref: "#/components/schemas/AuthProvider"
        createdAt:
          type: string
          format: date-time
        updatedAt:
          type: string
          format: date-time
        deactivatedAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - id
      - email
      - displayName
      - role
      - vendorId
      - authProvider
      - createdAt
      - updatedAt
      - deactivatedAt
    UserEnvelope:
      type: object
      properties:
        user:
          $ref: "#/components/schemas/User"
      required:
      - user
    UserList:
      type: object
      properties:
        users:
          type: array
          items:
            $ref: "#/components/schemas/User"
      required:
      - users
    UserPatch:
      type: object
      properties:
        email:
          type: string
          format: email
          maxLength: 255
        displayName:
          type: string
          minLength: 1
          maxLength: 100
        role:
          $ref: "#/components/schemas/Role"
    UserRef:
      type: object
      properties:
        id:
          type: string
        displayName:
          type: string
        email:
          type: string
      required:
      - id
      - displayName
      - email
    WarningType:
      type: string
      enum:
      - no_duration
      - start_before_violated
    WorkItem:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
        status:
          $ref: "#/components/schemas/WorkStatus"
        startDate:
          type: string
          format: date
        endDate:
          type: string
          format: date
        actualStartDate:
          type:
          - string
          - "null"
          format: date
        actualEndDate:
          type:
          - string
          - "null"
          format: date
        durationDays:
          type:
          - integer
          - "null"
        description:
          type:
          - string
          - "null"
        startAfter:
          type:
          - string
          - "null"
          format: date
        startBefore:
          type:
          - string
          - "null"
          format: date
        createdBy:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        dependencies:
          $ref: "#/components/schemas/WorkLinks"
        createdAt:
          type: string
          format: date-time
        updatedAt:
          type: string
          format: date-time
      required:
      - id
      - title
      - status
      - startDate
      - endDate
      - actualStartDate
      - actualEndDate
      - durationDays
      - description
      - startAfter
      - startBefore
      - createdBy
      - dependencies
      - createdAt
      - updatedAt
    WorkItemPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/WorkSummary"
        pagination:
          $ref: "#/components/schemas/Pagination"
      required:
      - items
      - pagination
    WorkItemPatch:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 500
        description:
          type:
          - string
          - "null"
          maxLength: 10000
        status:
          $ref: "#/components/schemas/WorkStatus"
        startDate:
          type:
          - string
          - "null"
          format: date
        endDate:
          type:
          - string
          - "null"
          format: date
        actualStartDate:
          type:
          - string
          - "null"
          format: date
        actualEndDate:
          type:
          - string
          - "null"
          format: date
        durationDays:
          type:
          - integer
          - "null"
          minimum: 0
          maximum: 36500
        startAfter:
          type:
          - string
          - "null"
          format: date
        startBefore:
          type:
          - string
          - "null"
          format: date
    WorkItemSort:
      type: string
      enum:
      - title
      - status
      - start_date
      - end_date
      - created_at
      - updated_at
    WorkLink:
      type: object
      properties:
        workItem:
          $ref: "#/components/schemas/WorkSummary"
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
      required:
      - workItem
      - dependencyType
      - leadLagDays
    WorkLinks:
      type: object
      properties:
        predecessors:
          type: array
          items:
            $ref: "#/components/schemas/WorkLink"
        successors:
          type: array
          items:
            $ref: "#/components/schemas/WorkLink"
      required:
      - predecessors
      - successors
    WorkStatus:
      type: string
      enum:
      - not_started
      - in_progress
      - completed
    WorkSummary:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
        status:
          $ref: "#/components/schemas/WorkStatus"
        startDate:
          type: string
          format: date
        endDate:
          type: string
          format: date
        actualStartDate:
          type:
          - string
          - "null"
          format: date
        actualEndDate:
          type:
          - string
          - "null"
          format: date
        durationDays:
          type:
          - integer
          - "null"
        createdAt:
          type: string
          format: date-time
        updatedAt:
          type: string
          format: date-time
      required:
      - id
      - title
      - status
      - startDate
      - endDate
      - actualStartDate
      - actualEndDate
      - durationDays
      - createdAt
      - updatedAt
  securitySchemes:
    login:
      type: apiKey
      in: cookie
      name: cornerstone_session
paths:
  /api/auth/login:
    post:
      operationId: Auth_logIn
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UserEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Log In
      tags:
      - Auth
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LoginAttempt"
  /api/auth/logout:
    post:
      operationId: Auth_logOut
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Log Out
      tags:
      - Auth
  /api/auth/me:
    get:
      operationId: Auth_me
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AuthState"
        default:
          $ref: "#/components/responses/Error"
      summary: Me
      tags:
      - Auth
  /api/auth/setup:
    post:
      operationId: Auth_setUp
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UserEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Set Up
      tags:
      - Auth
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FirstAccount"
  /api/config:
    get:
      operationId: Status_config
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PublicConfig"
        default:
          $ref: "#/components/responses/Error"
      summary: Config
      tags:
      - Status
  /api/health:
    get:
      operationId: Status_health
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        default:
          $ref: "#/components/responses/Error"
      summary: Health
      tags:
      - Status
  /api/health/ready:
    get:
      operationId: Status_ready
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        default:
          $ref: "#/components/responses/Error"
      summary: Ready
      tags:
      - Status
  /api/schedule:
    post:
      operationId: Schedule_report
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScheduleReport"
        default:
          $ref: "#/components/responses/Error"
      summary: Report
      tags:
      - Schedule
      security:
      - SecurityScheme:
        - read
      - login: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScheduleRequest"
  /api/timeline:
    get:
      operationId: Schedule_timeline
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Timeline"
        default:
          $ref: "#/components/responses/Error"
      summary: Timeline
      tags:
      - Schedule
      security:
      - SecurityScheme:
        - read
      - login: []
  /api/users:
    get:
      operationId: User_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UserList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - User
      security:
      - SecurityScheme:
        - read
      - login: []
      parameters:
      - name: q
        in: query
        required: false
        schema:
          type: string
    post:
      operationId: User_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UserEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - User
      security:
      - SecurityScheme:
        - admin
      - login: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewUser"
  /api/users/me:
    patch:
      operationId: User_rename
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/User"
        default:
          $ref: "#/components/responses/Error"
      summary: Rename
      tags:
      - User
      security:
      - SecurityScheme: []
      - login: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OwnName"
    get:
      operationId: User_me
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/User"
        default:
          $ref: "#/components/responses/Error"
      summary: Me
      tags:
      - User
      security:
      - SecurityScheme: []
      - login: []
  /api/users/me/password:
    post:
      operationId: Password_change
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Change
      tags:
      - Password
      security:
      - SecurityScheme: []
      - login: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PasswordChange"
  /api/users/me/preferences:
    patch:
      operationId: Preference_set
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreferenceEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Set
      tags:
      - Preference
      security:
      - SecurityScheme: []
      - login: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PreferenceChange"
    get:
      operationId: Preference_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreferenceList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Preference
      security:
      - SecurityScheme: []
      - login: []
  /api/users/me/preferences/{key}:
    delete:
      operationId: Preference_remove
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Remove
      tags:
      - Preference
      security:
      - SecurityScheme: []
      - login: []
      parameters:
      - name: key
        in: path
        required: true
        schema:
          type: string
  /api/users/{id}:
    patch:
      operationId: User_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/User"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - User
      security:
      - SecurityScheme:
        - admin
      - login: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UserPatch"
    delete:
      operationId: User_deactivate
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Deactivate
      tags:
      - User
      security:
      - SecurityScheme:
        - admin
      - login: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/users/{id}/unlock:
    post:
      operationId: Password_unlock
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Unlock
      tags:
      - Password
      security:
      - SecurityScheme:
        - admin
      - login: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/work-items:
    get:
      operationId: WorkItem_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkItemPage"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - WorkItem
      security:
      - SecurityScheme:
        - read
      - login: []
      parameters:
      - name: page
        in: query
        required: false
        description: By default 1
        schema:
          type: integer
          minimum: 1
      - name: pageSize
        in: query
        required: false
        description: By default 25
        schema:
          type: integer
          minimum: 1
          maximum: 100
      - name: q
        in: query
        required: false
        schema:
          type: string
      - name: status
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/WorkStatus"
      - name: sortBy
        in: query
        required: false
        description: By default created_at
        schema:
          $ref: "#/components/schemas/WorkItemSort"
      - name: sortOrder
        in: query
        required: false
        description: By default desc
        schema:
          $ref: "#/components/schemas/SortOrder"
    post:
      operationId: WorkItem_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkItem"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - WorkItem
      security:
      - SecurityScheme:
        - edit
      - login: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewWorkItem"
  /api/work-items/{id}:
    patch:
      operationId: WorkItem_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkItem"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - WorkItem
      security:
      - SecurityScheme:
        - edit
      - login: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WorkItemPatch"
    get:
      operationId: WorkItem_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkItem"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - WorkItem
      security:
      - SecurityScheme:
        - read
      - login: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: WorkItem_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - WorkItem
      security:
      - SecurityScheme:
        - admin
      - login: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/work-items/{id}/dependencies:
    get:
      operationId: Dependency_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkLinks"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Dependency
      security:
      - SecurityScheme:
        - read
      - login: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: Dependency_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dependency"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Dependency
      security:
      - SecurityScheme:
        - edit
      - login: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewDependency"
  /api/work-items/{id}/dependencies/{predecessorId}:
    patch:
      operationId: Dependency_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dependency"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Dependency
      security:
      - SecurityScheme:
        - edit
      - login: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: predecessorId
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DependencyPatch"
    delete:
      operationId: Dependency_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Dependency
      security:
      - SecurityScheme:
        - edit
      - login: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: predecessorId
        in: path
        required: true
        schema:
          type: string
info:
  title: Cornerstone
  version: "1"
