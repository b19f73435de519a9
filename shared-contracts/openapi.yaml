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
    Breakdown:
      type: object
      properties:
        workItems:
          $ref: "#/components/schemas/BreakdownSection"
        budgetSources:
          type: array
          items:
            $ref: "#/components/schemas/BreakdownSource"
      required:
      - workItems
      - budgetSources
    BreakdownAnswer:
      type: object
      properties:
        breakdown:
          $ref: "#/components/schemas/Breakdown"
      required:
      - breakdown
    BreakdownArea:
      type: object
      properties:
        areaId:
          type:
          - string
          - "null"
        name:
          type: string
        parentId:
          type:
          - string
          - "null"
        color:
          type:
          - string
          - "null"
        rawProjectedMin:
          type: number
        expectedCost:
          type: number
        rawProjectedMax:
          type: number
        items:
          type: array
          items:
            $ref: "#/components/schemas/BreakdownItem"
        children:
          type: array
          items:
            $ref: "#/components/schemas/BreakdownArea"
      required:
      - areaId
      - name
      - parentId
      - color
      - rawProjectedMin
      - expectedCost
      - rawProjectedMax
      - items
      - children
    BreakdownItem:
      type: object
      properties:
        workItemId:
          type: string
        title:
          type: string
        rawProjectedMin:
          type: number
        expectedCost:
          type: number
        rawProjectedMax:
          type: number
        budgetLines:
          type: array
          items:
            $ref: "#/components/schemas/LineCore"
      required:
      - workItemId
      - title
      - rawProjectedMin
      - expectedCost
      - rawProjectedMax
      - budgetLines
    BreakdownSection:
      type: object
      properties:
        areas:
          type: array
          items:
            $ref: "#/components/schemas/BreakdownArea"
        totals:
          $ref: "#/components/schemas/CostTotals"
      required:
      - areas
      - totals
    BreakdownSource:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        totalAmount:
          type: number
        projectedMin:
          type: number
        projectedMax:
          type: number
      required:
      - id
      - name
      - totalAmount
      - projectedMin
      - projectedMax
    BudgetLine:
      type: object
      properties:
        id:
          type: string
        description:
          type:
          - string
          - "null"
        plannedAmount:
          type: number
        includesVat:
          type: boolean
        vatRate:
          type: number
        confidence:
          $ref: "#/components/schemas/Confidence"
        confidenceMargin:
          type: number
        quantity:
          type:
          - number
          - "null"
        unit:
          type:
          - string
          - "null"
        unitPrice:
          type:
          - number
          - "null"
        budgetCategoryId:
          type:
          - string
          - "null"
        budgetSourceId:
          type:
          - string
          - "null"
        grossAmount:
          type: number
        projectedMin:
          type: number
        expectedCost:
          type: number
        projectedMax:
          type: number
        workItemId:
          type: string
        budgetCategory:
          anyOf:
          - $ref: "#/components/schemas/Category"
          - type: "null"
        budgetSource:
          anyOf:
          - $ref: "#/components/schemas/SourceRef"
          - type: "null"
        createdBy:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        createdAt:
          type: string
          format: date-time
        updatedAt:
          type: string
          format: date-time
      required:
      - id
      - description
      - plannedAmount
      - includesVat
      - vatRate
      - confidence
      - confidenceMargin
      - quantity
      - unit
      - unitPrice
      - budgetCategoryId
      - budgetSourceId
      - grossAmount
      - projectedMin
      - expectedCost
      - projectedMax
      - workItemId
      - budgetCategory
      - budgetSource
      - createdBy
      - createdAt
      - updatedAt
    BudgetLineAnswer:
      type: object
      properties:
        budget:
          $ref: "#/components/schemas/BudgetLine"
      required:
      - budget
    BudgetLineList:
      type: object
      properties:
        budgets:
          type: array
          items:
            $ref: "#/components/schemas/BudgetLine"
      required:
      - budgets
    BudgetLinePatch:
      type: object
      properties:
        description:
          type:
          - string
          - "null"
          maxLength: 500
        plannedAmount:
          type: number
          minimum: 0
        includesVat:
          type: boolean
        vatRate:
          type: number
          minimum: 0
          maximum: 100
        confidence:
          $ref: "#/components/schemas/Confidence"
        quantity:
          type:
          - number
          - "null"
          minimum: 0
        unit:
          type:
          - string
          - "null"
          maxLength: 100
        unitPrice:
          type:
          - number
          - "null"
          minimum: 0
        budgetCategoryId:
          type:
          - string
          - "null"
        budgetSourceId:
          type: string
    BudgetOverview:
      type: object
      properties:
        availableFunds:
          type: number
        sourceCount:
          type: integer
        lineCount:
          type: integer
        minPlanned:
          type: number
        expectedCost:
          type: number
        maxPlanned:
          type: number
        remainingVsMinPlanned:
          type: number
        remainingVsExpectedCost:
          type: number
        remainingVsMaxPlanned:
          type: number
      required:
      - availableFunds
      - sourceCount
      - lineCount
      - minPlanned
      - expectedCost
      - maxPlanned
      - remainingVsMinPlanned
      - remainingVsExpectedCost
      - remainingVsMaxPlanned
    Category:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        description:
          type:
          - string
          - "null"
        color:
          type:
          - string
          - "null"
        translationKey:
          type:
          - string
          - "null"
        sortOrder:
          type: integer
        createdAt:
          type: string
          format: date-time
        updatedAt:
          type: string
          format: date-time
      required:
      - id
      - name
      - description
      - color
      - translationKey
      - sortOrder
      - createdAt
      - updatedAt
    CategoryAnswer:
      type: object
      properties:
        budgetCategory:
          $ref: "#/components/schemas/Category"
      required:
      - budgetCategory
    CategoryList:
      type: object
      properties:
        categories:
          type: array
          items:
            $ref: "#/components/schemas/Category"
      required:
      - categories
    CategoryPatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        description:
          type:
          - string
          - "null"
          maxLength: 500
        color:
          type:
          - string
          - "null"
          pattern: "^#[0-9A-Fa-f]{6}$"
        sortOrder:
          type: integer
          minimum: 0
    Confidence:
      type: string
      enum:
      - own_estimate
      - professional_estimate
      - quote
      - invoice
    CostTotals:
      type: object
      properties:
        rawProjectedMin:
          type: number
        expectedCost:
          type: number
        rawProjectedMax:
          type: number
      required:
      - rawProjectedMin
      - expectedCost
      - rawProjectedMax
    CountRange:
      type: object
      properties:
        min:
          type: integer
        max:
          type: integer
      required:
      - min
      - max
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
    LineCore:
      type: object
      properties:
        id:
          type: string
        description:
          type:
          - string
          - "null"
        plannedAmount:
          type: number
        includesVat:
          type: boolean
        vatRate:
          type: number
        confidence:
          $ref: "#/components/schemas/Confidence"
        confidenceMargin:
          type: number
        quantity:
          type:
          - number
          - "null"
        unit:
          type:
          - string
          - "null"
        unitPrice:
          type:
          - number
          - "null"
        budgetCategoryId:
          type:
          - string
          - "null"
        budgetSourceId:
          type:
          - string
          - "null"
        grossAmount:
          type: number
        projectedMin:
          type: number
        expectedCost:
          type: number
        projectedMax:
          type: number
      required:
      - id
      - description
      - plannedAmount
      - includesVat
      - vatRate
      - confidence
      - confidenceMargin
      - quantity
      - unit
      - unitPrice
      - budgetCategoryId
      - budgetSourceId
      - grossAmount
      - projectedMin
      - expectedCost
      - projectedMax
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
    NewBudgetLine:
      type: object
      properties:
        description:
          type:
          - string
          - "null"
          maxLength: 500
        plannedAmount:
          type: number
          minimum: 0
        includesVat:
          type: boolean
        vatRate:
          type: number
          minimum: 0
          maximum: 100
        confidence:
          $ref: "#/components/schemas/Confidence"
        quantity:
          type:
          - number
          - "null"
          minimum: 0
        unit:
          type:
          - string
          - "null"
          maxLength: 100
        unitPrice:
          type:
          - number
          - "null"
          minimum: 0
        budgetCategoryId:
          type:
          - string
          - "null"
        budgetSourceId:
          type: string
      required:
      - plannedAmount
      - budgetSourceId
    NewCategory:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        description:
          type:
          - string
          - "null"
          maxLength: 500
        color:
          type:
          - string
          - "null"
          pattern: "^#[0-9A-Fa-f]{6}$"
        sortOrder:
          type: integer
          minimum: 0
      required:
      - name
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
    NewSource:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        sourceType:
          $ref: "#/components/schemas/SourceType"
        totalAmount:
          type: number
          minimum: 0
        interestRate:
          type:
          - number
          - "null"
          minimum: 0
          maximum: 100
        terms:
          type:
          - string
          - "null"
        notes:
          type:
          - string
          - "null"
        status:
          $ref: "#/components/schemas/SourceStatus"
      required:
      - name
      - sourceType
      - totalAmount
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
    OverviewAnswer:
      type: object
      properties:
        overview:
          $ref: "#/components/schemas/BudgetOverview"
      required:
      - overview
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
    Source:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        sourceType:
          $ref: "#/components/schemas/SourceType"
        totalAmount:
          type: number
        interestRate:
          type:
          - number
          - "null"
        terms:
          type:
          - string
          - "null"
        notes:
          type:
          - string
          - "null"
        status:
          $ref: "#/components/schemas/SourceStatus"
        isDiscretionary:
          type: boolean
        usedAmount:
          type: number
        availableAmount:
          type: number
        projectedAmount:
          type: number
        projectedMinAmount:
          type: number
        projectedMaxAmount:
          type: number
        createdBy:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        createdAt:
          type: string
          format: date-time
        updatedAt:
          type: string
          format: date-time
      required:
      - id
      - name
      - sourceType
      - totalAmount
      - interestRate
      - terms
      - notes
      - status
      - isDiscretionary
      - usedAmount
      - availableAmount
      - projectedAmount
      - projectedMinAmount
      - projectedMaxAmount
      - createdBy
      - createdAt
      - updatedAt
    SourceAnswer:
      type: object
      properties:
        budgetSource:
          $ref: "#/components/schemas/Source"
      required:
      - budgetSource
    SourceList:
      type: object
      properties:
        budgetSources:
          type: array
          items:
            $ref: "#/components/schemas/Source"
      required:
      - budgetSources
    SourcePatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        sourceType:
          $ref: "#/components/schemas/SourceType"
        totalAmount:
          type: number
          minimum: 0
        interestRate:
          type:
          - number
          - "null"
          minimum: 0
          maximum: 100
        terms:
          type:
          - string
          - "null"
        notes:
          type:
          - string
          - "null"
        status:
          $ref: "#/components/schemas/SourceStatus"
    SourceRef:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        sourceType:
          $ref: "#/components/schemas/SourceType"
      required:
      - id
      - name
      - sourceType
    SourceStatus:
      type: string
      enum:
      - active
      - exhausted
      - closed
    SourceType:
      type: string
      enum:
      - bank_loan
      - credit_line
      - savings
      - other
      - discretionary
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
        budgets:
          type: array
          items:
            $ref: "#/components/schemas/BudgetLine"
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
      - budgets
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
        filterMeta:
          $ref: "#/components/schemas/WorkItemRanges"
      required:
      - items
      - pagination
      - filterMeta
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
    WorkItemRanges:
      type: object
      properties:
        budgetLines:
          $ref: "#/components/schemas/CountRange"
      required:
      - budgetLines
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
        budgetLineCount:
          type: integer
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
      - budgetLineCount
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
  /api/budget-categories:
    get:
      operationId: Category_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CategoryList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Category
      security:
      - SecurityScheme:
        - read
      - login: []
    post:
      operationId: Category_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CategoryAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Category
      security:
      - SecurityScheme:
        - edit
      - login: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewCategory"
  /api/budget-categories/{id}:
    patch:
      operationId: Category_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CategoryAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Category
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
              $ref: "#/components/schemas/CategoryPatch"
    get:
      operationId: Category_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CategoryAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Category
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
      operationId: Category_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Category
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
  /api/budget-sources:
    get:
      operationId: Source_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SourceList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Source
      security:
      - SecurityScheme:
        - read
      - login: []
    post:
      operationId: Source_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SourceAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Source
      security:
      - SecurityScheme:
        - edit
      - login: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewSource"
  /api/budget-sources/{id}:
    patch:
      operationId: Source_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SourceAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Source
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
              $ref: "#/components/schemas/SourcePatch"
    get:
      operationId: Source_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SourceAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Source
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
      operationId: Source_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Source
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
  /api/budget/breakdown:
    get:
      operationId: Report_breakdown
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BreakdownAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Breakdown
      tags:
      - Report
      security:
      - SecurityScheme:
        - read
      - login: []
  /api/budget/overview:
    get:
      operationId: Report_overview
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OverviewAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Overview
      tags:
      - Report
      security:
      - SecurityScheme:
        - read
      - login: []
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
      - name: budgetLinesMin
        in: query
        required: false
        schema:
          type: integer
          minimum: 0
      - name: budgetLinesMax
        in: query
        required: false
        schema:
          type: integer
          minimum: 0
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
  /api/work-items/{id}/budgets:
    get:
      operationId: BudgetLine_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BudgetLineList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - BudgetLine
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
      operationId: BudgetLine_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BudgetLineAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - BudgetLine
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
              $ref: "#/components/schemas/NewBudgetLine"
  /api/work-items/{id}/budgets/{lineId}:
    patch:
      operationId: BudgetLine_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BudgetLineAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - BudgetLine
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
      - name: lineId
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BudgetLinePatch"
    delete:
      operationId: BudgetLine_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - BudgetLine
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
      - name: lineId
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
