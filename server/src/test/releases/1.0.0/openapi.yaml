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
    Acceptance:
      type: object
      required:
      - token
      - displayName
      - password
      properties:
        token:
          type: string
        displayName:
          type: string
          minLength: 1
          maxLength: 100
        password:
          type: string
          minLength: 12
          maxLength: 255
    AmountChance:
      type: object
      required:
      - amount
      - chance
      properties:
        amount:
          type: number
        chance:
          type: number
    AmountRange:
      type: object
      required:
      - min
      - max
      properties:
        min:
          type: number
        max:
          type: number
    AmountSpread:
      type: object
      required:
      - planned
      - p50
      - p80
      - p95
      properties:
        planned:
          type: number
        p50:
          type: number
        p80:
          type: number
        p95:
          type: number
    ApiToken:
      type: object
      required:
      - id
      - name
      - readOnly
      - expiresOn
      - lastUsedAt
      - createdAt
      properties:
        id:
          type: string
        name:
          type: string
        readOnly:
          type: boolean
        expiresOn:
          type:
          - string
          - "null"
          format: date
        lastUsedAt:
          type:
          - string
          - "null"
          format: date-time
        createdAt:
          type: string
          format: date-time
    ApiTokenList:
      type: object
      required:
      - tokens
      properties:
        tokens:
          type: array
          items:
            $ref: "#/components/schemas/ApiToken"
    AppCode:
      type: object
      required:
      - code
      properties:
        code:
          type: string
    ApplicationStatus:
      type: string
      enum:
      - eligible
      - applied
      - approved
      - received
      - rejected
    ArchiveFault:
      type: string
      enum:
      - damaged
      - foreign
      - newer
      - too_old
      - unsafe_path
      - passphrase
      - no_room
      - storage
    Area:
      type: object
      required:
      - id
      - name
      - parentId
      - color
      - description
      - sortOrder
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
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
        description:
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
    AreaAncestor:
      type: object
      required:
      - id
      - name
      - color
      properties:
        id:
          type: string
        name:
          type: string
        color:
          type:
          - string
          - "null"
    AreaEnvelope:
      type: object
      required:
      - area
      properties:
        area:
          $ref: "#/components/schemas/Area"
    AreaList:
      type: object
      required:
      - areas
      properties:
        areas:
          type: array
          items:
            $ref: "#/components/schemas/Area"
    AreaPatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        parentId:
          type:
          - string
          - "null"
        description:
          type:
          - string
          - "null"
          maxLength: 2000
        color:
          type:
          - string
          - "null"
          pattern: "^#[0-9A-Fa-f]{6}$"
        sortOrder:
          type: integer
          minimum: 0
    AreaRef:
      type: object
      required:
      - id
      - name
      - color
      - ancestors
      properties:
        id:
          type: string
        name:
          type: string
        color:
          type:
          - string
          - "null"
        ancestors:
          type: array
          items:
            $ref: "#/components/schemas/AreaAncestor"
    Arrival:
      type: object
      required:
      - cargo
      - count
      properties:
        cargo:
          $ref: "#/components/schemas/Cargo"
        count:
          type: integer
    Assumptions:
      type: object
      required:
      - runs
      - correlation
      - optimisticFactor
      - pessimisticFactor
      - uncertainItems
      - fixedItems
      - uncertainLines
      - monthlyWaitingCost
      - dailyWaitingCost
      - usesExperience
      - gaps
      properties:
        runs:
          type: integer
        correlation:
          type: number
        optimisticFactor:
          type: number
        pessimisticFactor:
          type: number
        uncertainItems:
          type: integer
        fixedItems:
          type: integer
        uncertainLines:
          type: integer
        monthlyWaitingCost:
          type:
          - number
          - "null"
        dailyWaitingCost:
          type:
          - number
          - "null"
        usesExperience:
          type: boolean
        gaps:
          type: array
          items:
            $ref: "#/components/schemas/Gap"
    Attachment:
      type: object
      required:
      - id
      - entityType
      - entityId
      - entityTitle
      - name
      - mimeType
      - fileSize
      - fileUrl
      - createdBy
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        entityType:
          $ref: "#/components/schemas/RecordType"
        entityId:
          type: string
        entityTitle:
          type:
          - string
          - "null"
        name:
          type: string
        mimeType:
          type: string
        fileSize:
          type: integer
        fileUrl:
          type: string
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
    AttachmentEnvelope:
      type: object
      required:
      - attachment
      properties:
        attachment:
          $ref: "#/components/schemas/Attachment"
    AttachmentList:
      type: object
      required:
      - attachments
      - maxMegabytes
      properties:
        attachments:
          type: array
          items:
            $ref: "#/components/schemas/Attachment"
        maxMegabytes:
          type: integer
    AttachmentOwner:
      type: object
      required:
      - entityType
      - entityId
      properties:
        entityType:
          $ref: "#/components/schemas/RecordType"
        entityId:
          type: string
          minLength: 1
          maxLength: 36
    AttachmentPage:
      type: object
      required:
      - attachments
      - pagination
      properties:
        attachments:
          type: array
          items:
            $ref: "#/components/schemas/Attachment"
        pagination:
          $ref: "#/components/schemas/Pagination"
    AttachmentPatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 255
          pattern: "^[^\\x00-\\x1F\\u202A-\\u202E\\u2066-\\u2069]*$"
    AttentionItem:
      type: object
      required:
      - key
      - kind
      - recordId
      - title
      - date
      - expectedOn
      - amount
      - vendorId
      - recordType
      - urgency
      - daysLeft
      - vendor
      - snoozedUntil
      properties:
        key:
          type: string
        kind:
          $ref: "#/components/schemas/AttentionKind"
        recordId:
          type: string
        title:
          type:
          - string
          - "null"
        date:
          type: string
          format: date
        expectedOn:
          type:
          - string
          - "null"
          format: date
        amount:
          type:
          - number
          - "null"
        vendorId:
          type:
          - string
          - "null"
        recordType:
          $ref: "#/components/schemas/RecordType"
        urgency:
          $ref: "#/components/schemas/Urgency"
        daysLeft:
          type: integer
        vendor:
          anyOf:
          - $ref: "#/components/schemas/Firm"
          - type: "null"
        snoozedUntil:
          type:
          - string
          - "null"
          format: date
    AttentionKind:
      type: string
      enum:
      - discount_lapsing
      - grant_deadline
      - warranty_ending
      - invoice_overdue
      - source_overdrawn
      - defect_overdue
      - work_not_finished
      - work_not_started
      - purchase_late
      - milestone_at_risk
      - invoice_due
      - retention_due
      - purchase_to_order
    AttentionList:
      type: object
      required:
      - items
      - total
      - snoozed
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AttentionItem"
        total:
          type: integer
        snoozed:
          type: array
          items:
            $ref: "#/components/schemas/AttentionItem"
    AuditAction:
      type: string
      enum:
      - login
      - login_failed
      - logout
      - logout_everywhere
      - device_signed_out
      - user_created
      - user_changed
      - role_changed
      - user_deactivated
      - user_reactivated
      - user_unlocked
      - oidc_joined
      - oidc_linked
      - invitation_created
      - invitation_withdrawn
      - invitation_accepted
      - password_refused
      - password_changed
      - password_reset_created
      - password_reset
      - totp_enabled
      - totp_disabled
      - totp_reset
      - recovery_code_used
      - token_created
      - token_revoked
      - dav_token_created
      - dav_token_revoked
      - backup_created
      - backup_failed
      - backup_uploaded
      - backup_downloaded
      - backup_deleted
      - backup_restored
    AuditEntry:
      type: object
      required:
      - id
      - at
      - action
      - actor
      - subject
      - detail
      - address
      properties:
        id:
          type: integer
        at:
          type: string
          format: date-time
        action:
          $ref: "#/components/schemas/AuditAction"
        actor:
          anyOf:
          - $ref: "#/components/schemas/Person"
          - type: "null"
        subject:
          anyOf:
          - $ref: "#/components/schemas/Person"
          - type: "null"
        detail:
          type:
          - string
          - "null"
        address:
          type:
          - string
          - "null"
    AuditPage:
      type: object
      required:
      - items
      - pagination
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        pagination:
          $ref: "#/components/schemas/Pagination"
    AuthProvider:
      type: string
      enum:
      - local
      - oidc
    AuthState:
      type: object
      required:
      - user
      - setupRequired
      - oidcEnabled
      - mailEnabled
      - resetByMail
      properties:
        user:
          anyOf:
          - $ref: "#/components/schemas/User"
          - type: "null"
        setupRequired:
          type: boolean
        oidcEnabled:
          type: boolean
        mailEnabled:
          type: boolean
        resetByMail:
          type: boolean
    Backup:
      type: object
      required:
      - filename
      - createdAt
      - sizeBytes
      properties:
        filename:
          type: string
        createdAt:
          type: string
          format: date-time
        sizeBytes:
          type: integer
    BackupEnvelope:
      type: object
      required:
      - backup
      properties:
        backup:
          $ref: "#/components/schemas/Backup"
    BackupFailure:
      type: object
      required:
      - at
      - fault
      properties:
        at:
          type: string
          format: date-time
        fault:
          $ref: "#/components/schemas/ArchiveFault"
    BackupList:
      type: object
      required:
      - backups
      properties:
        backups:
          type: array
          items:
            $ref: "#/components/schemas/Backup"
    BackupStatus:
      type: object
      required:
      - configured
      - encrypted
      - photosIncluded
      - retention
      - nextAt
      - lastSuccessAt
      - failure
      - running
      properties:
        configured:
          type: boolean
        encrypted:
          type: boolean
        photosIncluded:
          type: boolean
        retention:
          type:
          - integer
          - "null"
        nextAt:
          type:
          - string
          - "null"
          format: date-time
        lastSuccessAt:
          type:
          - string
          - "null"
          format: date-time
        failure:
          anyOf:
          - $ref: "#/components/schemas/BackupFailure"
          - type: "null"
        running:
          anyOf:
          - $ref: "#/components/schemas/BackupWork"
          - type: "null"
    BackupStep:
      type: string
      enum:
      - writing
      - checking
      - unpacking
      - restarting
    BackupUpload:
      type: object
    BackupWork:
      type: object
      required:
      - step
      - percent
      properties:
        step:
          $ref: "#/components/schemas/BackupStep"
        percent:
          type: integer
    Baseline:
      type: object
      required:
      - id
      - name
      - itemCount
      - finish
      - createdBy
      - createdAt
      - items
      properties:
        id:
          type: string
        name:
          type: string
        itemCount:
          type: integer
        finish:
          type:
          - string
          - "null"
          format: date
        createdBy:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        createdAt:
          type: string
          format: date-time
        items:
          type: array
          items:
            $ref: "#/components/schemas/BaselineItem"
    BaselineItem:
      type: object
      required:
      - workItemId
      - title
      - startDate
      - endDate
      properties:
        workItemId:
          type: string
        title:
          type: string
        startDate:
          type: string
          format: date
        endDate:
          type: string
          format: date
    BaselineList:
      type: object
      required:
      - baselines
      properties:
        baselines:
          type: array
          items:
            $ref: "#/components/schemas/BaselineSummary"
    BaselineName:
      type: object
      required:
      - name
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
    BaselineSummary:
      type: object
      required:
      - id
      - name
      - itemCount
      - finish
      - createdBy
      - createdAt
      properties:
        id:
          type: string
        name:
          type: string
        itemCount:
          type: integer
        finish:
          type:
          - string
          - "null"
          format: date
        createdBy:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        createdAt:
          type: string
          format: date-time
    Breakdown:
      type: object
      required:
      - workItems
      - householdItems
      - subsidyAdjustments
      - budgetSources
      properties:
        workItems:
          $ref: "#/components/schemas/BreakdownSection"
        householdItems:
          $ref: "#/components/schemas/BreakdownSection"
        subsidyAdjustments:
          type: array
          items:
            $ref: "#/components/schemas/Oversubscription"
        budgetSources:
          type: array
          items:
            $ref: "#/components/schemas/BreakdownSource"
    BreakdownAnswer:
      type: object
      required:
      - breakdown
      properties:
        breakdown:
          $ref: "#/components/schemas/Breakdown"
    BreakdownArea:
      type: object
      required:
      - areaId
      - name
      - parentId
      - color
      - rawProjectedMin
      - rawProjectedMax
      - minSubsidyPayback
      - subsidyPayback
      - projectedMin
      - projectedMax
      - actualCost
      - items
      - children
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
        rawProjectedMax:
          type: number
        minSubsidyPayback:
          type: number
        subsidyPayback:
          type: number
        projectedMin:
          type: number
        projectedMax:
          type: number
        actualCost:
          type: number
        items:
          type: array
          items:
            $ref: "#/components/schemas/BreakdownItem"
        children:
          type: array
          items:
            $ref: "#/components/schemas/BreakdownArea"
    BreakdownItem:
      type: object
      required:
      - rawProjectedMin
      - rawProjectedMax
      - minSubsidyPayback
      - subsidyPayback
      - projectedMin
      - projectedMax
      - actualCost
      - costDisplay
      - budgetLines
      properties:
        workItemId:
          type: string
        title:
          type: string
        householdItemId:
          type: string
        name:
          type: string
        rawProjectedMin:
          type: number
        rawProjectedMax:
          type: number
        minSubsidyPayback:
          type: number
        subsidyPayback:
          type: number
        projectedMin:
          type: number
        projectedMax:
          type: number
        actualCost:
          type: number
        costDisplay:
          $ref: "#/components/schemas/CostDisplay"
        budgetLines:
          type: array
          items:
            $ref: "#/components/schemas/BreakdownLine"
    BreakdownLine:
      type: object
      required:
      - id
      - description
      - plannedAmount
      - confidence
      - actualCost
      - hasInvoice
      - isQuotation
      - budgetSourceId
      properties:
        id:
          type: string
        description:
          type:
          - string
          - "null"
        plannedAmount:
          type: number
        confidence:
          $ref: "#/components/schemas/Confidence"
        actualCost:
          type: number
        hasInvoice:
          type: boolean
        isQuotation:
          type: boolean
        budgetSourceId:
          type:
          - string
          - "null"
    BreakdownSection:
      type: object
      required:
      - areas
      - totals
      properties:
        areas:
          type: array
          items:
            $ref: "#/components/schemas/BreakdownArea"
        totals:
          $ref: "#/components/schemas/CostTotals"
    BreakdownSource:
      type: object
      required:
      - id
      - name
      - totalAmount
      - projectedMin
      - projectedMax
      - subsidyPaybackMin
      - subsidyPaybackMax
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
        subsidyPaybackMin:
          type: number
        subsidyPaybackMax:
          type: number
    BudgetLine:
      type: object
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
      - vendorId
      - costState
      - grossAmount
      - quotedAmount
      - projectedMin
      - expectedCost
      - projectedMax
      - actualCost
      - actualCostPaid
      - vendor
      - budgetCategory
      - budgetSource
      - invoiceCount
      - invoiceLink
      - invoiceLinks
      - createdBy
      - createdAt
      - updatedAt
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
        vendorId:
          type:
          - string
          - "null"
        costState:
          $ref: "#/components/schemas/CostState"
        grossAmount:
          type: number
        quotedAmount:
          type:
          - number
          - "null"
        projectedMin:
          type: number
        expectedCost:
          type: number
        projectedMax:
          type: number
        actualCost:
          type: number
        actualCostPaid:
          type: number
        workItemId:
          type: string
        householdItemId:
          type: string
        vendor:
          anyOf:
          - $ref: "#/components/schemas/VendorRef"
          - type: "null"
        budgetCategory:
          anyOf:
          - $ref: "#/components/schemas/Category"
          - type: "null"
        budgetSource:
          anyOf:
          - $ref: "#/components/schemas/SourceRef"
          - type: "null"
        invoiceCount:
          type: integer
        invoiceLink:
          anyOf:
          - $ref: "#/components/schemas/InvoiceLink"
          - type: "null"
        invoiceLinks:
          type: array
          items:
            $ref: "#/components/schemas/InvoiceLink"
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
    BudgetLineAnswer:
      type: object
      required:
      - budget
      properties:
        budget:
          $ref: "#/components/schemas/BudgetLine"
    BudgetLineList:
      type: object
      required:
      - budgets
      properties:
        budgets:
          type: array
          items:
            $ref: "#/components/schemas/BudgetLine"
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
          maximum: 100
          minimum: 0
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
        vendorId:
          type:
          - string
          - "null"
        budgetSourceId:
          type: string
    BudgetOverview:
      type: object
      required:
      - availableFunds
      - sourceCount
      - lineCount
      - minPlanned
      - expectedCost
      - maxPlanned
      - actualCost
      - actualCostPaid
      - actualCostClaimed
      - unitemizedCost
      - unitemizedPaid
      - remainingVsMinPlanned
      - remainingVsExpectedCost
      - remainingVsMaxPlanned
      - remainingVsActualCost
      - remainingVsActualPaid
      - remainingVsActualClaimed
      - remainingVsMinPlannedWithPayback
      - remainingVsMaxPlannedWithPayback
      - subsidySummary
      - outlook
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
        actualCost:
          type: number
        actualCostPaid:
          type: number
        actualCostClaimed:
          type: number
        unitemizedCost:
          type: number
        unitemizedPaid:
          type: number
        remainingVsMinPlanned:
          type: number
        remainingVsExpectedCost:
          type: number
        remainingVsMaxPlanned:
          type: number
        remainingVsActualCost:
          type: number
        remainingVsActualPaid:
          type: number
        remainingVsActualClaimed:
          type: number
        remainingVsMinPlannedWithPayback:
          type: number
        remainingVsMaxPlannedWithPayback:
          type: number
        subsidySummary:
          $ref: "#/components/schemas/SubsidySummary"
        outlook:
          $ref: "#/components/schemas/Outlook"
    CalendarPatch:
      type: object
      required:
      - workingDays
      properties:
        workingDays:
          type: array
          maxItems: 7
          minItems: 1
          items:
            type: integer
            maximum: 7
            minimum: 1
        holidayRegion:
          type:
          - string
          - "null"
        closures:
          type:
          - array
          - "null"
          maxItems: 1000
          minItems: 0
          items:
            $ref: "#/components/schemas/ClosurePatch"
    Cargo:
      type: string
      enum:
      - users
      - dav_tokens
      - areas
      - vendors
      - contacts
      - work_items
      - dependencies
      - notes
      - subtasks
      - milestones
      - household_items
      - budget_sources
      - budget_lines
      - invoices
      - payments
      - subsidy_programs
      - diary_entries
      - photos
      - document_links
    CashDiscount:
      type: object
      required:
      - percent
      - until
      properties:
        percent:
          type: number
        until:
          type: string
          format: date
    CashFlow:
      type: object
      required:
      - months
      - sources
      properties:
        months:
          type: array
          items:
            $ref: "#/components/schemas/CashMonth"
        sources:
          type: array
          items:
            $ref: "#/components/schemas/CashSource"
    CashMonth:
      type: object
      required:
      - month
      - due
      - expected
      - total
      - commitmentInterest
      - bySource
      properties:
        month:
          type: string
          format: date
        due:
          type: number
        expected:
          type: number
        total:
          type: number
        commitmentInterest:
          type: number
        bySource:
          type: array
          items:
            $ref: "#/components/schemas/SourceMonth"
    CashSource:
      type: object
      required:
      - id
      - name
      - left
      - stillToPay
      - runsDryIn
      - commitmentInterest
      properties:
        id:
          type: string
        name:
          type: string
        left:
          type: number
        stillToPay:
          type: number
        runsDryIn:
          type:
          - string
          - "null"
          format: date
        commitmentInterest:
          type: number
    Category:
      type: object
      required:
      - id
      - name
      - description
      - color
      - translationKey
      - sortOrder
      - createdAt
      - updatedAt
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
    CategoryAnswer:
      type: object
      required:
      - budgetCategory
      properties:
        budgetCategory:
          $ref: "#/components/schemas/Category"
    CategoryList:
      type: object
      required:
      - categories
      properties:
        categories:
          type: array
          items:
            $ref: "#/components/schemas/Category"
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
    Claim:
      type: object
      required:
      - paymentIds
      properties:
        paymentIds:
          type: array
          maxItems: 10000
          minItems: 1
          items:
            type: string
        claimedOn:
          type:
          - string
          - "null"
          format: date
    ClaimLetterRequest:
      type: object
      required:
      - paymentIds
      properties:
        paymentIds:
          type: array
          maxItems: 500
          minItems: 1
          items:
            type: string
        locale:
          $ref: "#/components/schemas/Language"
        sender:
          type:
          - string
          - "null"
          maxLength: 500
        remark:
          type:
          - string
          - "null"
          maxLength: 5000
    Closure:
      type: object
      required:
      - from
      - to
      - name
      properties:
        from:
          type: string
          format: date
        to:
          type: string
          format: date
        name:
          type:
          - string
          - "null"
    ClosurePatch:
      type: object
      required:
      - from
      - to
      properties:
        from:
          type: string
          format: date
        to:
          type: string
          format: date
        name:
          type:
          - string
          - "null"
          maxLength: 200
    CommitmentInterest:
      type: object
      required:
      - accrued
      - perMonth
      properties:
        accrued:
          type: number
        perMonth:
          type: number
    Concern:
      type: string
      enum:
      - open
      - due
      - overdue
      - retained
      - discount
      - unassigned
    ConcernTallies:
      type: object
      required:
      - open
      - due
      - overdue
      - retained
      - discount
      - unassigned
      properties:
        open:
          $ref: "#/components/schemas/Tally"
        due:
          $ref: "#/components/schemas/Tally"
        overdue:
          $ref: "#/components/schemas/Tally"
        retained:
          $ref: "#/components/schemas/Tally"
        discount:
          $ref: "#/components/schemas/Tally"
        unassigned:
          $ref: "#/components/schemas/Tally"
    Confidence:
      type: string
      enum:
      - own_estimate
      - professional_estimate
      - quote
      - invoice
    Contact:
      type: object
      required:
      - id
      - vendorId
      - firstName
      - lastName
      - name
      - role
      - phone
      - email
      - notes
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        vendorId:
          type: string
        firstName:
          type:
          - string
          - "null"
        lastName:
          type:
          - string
          - "null"
        name:
          type: string
        role:
          type:
          - string
          - "null"
        phone:
          type:
          - string
          - "null"
        email:
          type:
          - string
          - "null"
        notes:
          type:
          - string
          - "null"
        createdAt:
          type: string
          format: date-time
        updatedAt:
          type: string
          format: date-time
    ContactEnvelope:
      type: object
      required:
      - contact
      properties:
        contact:
          $ref: "#/components/schemas/Contact"
    ContactList:
      type: object
      required:
      - contacts
      properties:
        contacts:
          type: array
          items:
            $ref: "#/components/schemas/Contact"
    ContactPatch:
      type: object
      properties:
        firstName:
          type:
          - string
          - "null"
          maxLength: 100
        lastName:
          type:
          - string
          - "null"
          maxLength: 100
        role:
          type:
          - string
          - "null"
          maxLength: 100
        phone:
          type:
          - string
          - "null"
          maxLength: 50
        email:
          type:
          - string
          - "null"
          format: email
          maxLength: 255
        notes:
          type:
          - string
          - "null"
          maxLength: 2000
    Contribution:
      type: object
      required:
      - milestoneId
      - workItemId
      properties:
        milestoneId:
          type: integer
        workItemId:
          type: string
    CostDisplay:
      type: string
      enum:
      - projected
      - quoted
      - actual
      - mixed
    CostExperience:
      type: object
      required:
      - count
      - planned
      - actual
      - factor
      properties:
        count:
          type: integer
        planned:
          type: number
        actual:
          type: number
        factor:
          type:
          - number
          - "null"
    CostGroup:
      type: object
      required:
      - label
      - figures
      - children
      - items
      properties:
        label:
          anyOf:
          - $ref: "#/components/schemas/GroupLabel"
          - type: "null"
        figures:
          $ref: "#/components/schemas/Figures"
        children:
          type: array
          items:
            $ref: "#/components/schemas/CostGroup"
        items:
          type: array
          items:
            $ref: "#/components/schemas/CostItem"
    CostGroupsRequest:
      type: object
      properties:
        locale:
          $ref: "#/components/schemas/Language"
    CostItem:
      type: object
      required:
      - type
      - id
      - name
      - figures
      - lines
      properties:
        type:
          $ref: "#/components/schemas/OwnerType"
        id:
          type: string
        name:
          type: string
        figures:
          $ref: "#/components/schemas/Figures"
        lines:
          type: array
          items:
            $ref: "#/components/schemas/CostLine"
    CostLine:
      type: object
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
      - vendorId
      - costState
      - grossAmount
      - quotedAmount
      - projectedMin
      - expectedCost
      - projectedMax
      - actualCost
      - actualCostPaid
      - figures
      - invoiceLinks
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
        vendorId:
          type:
          - string
          - "null"
        costState:
          $ref: "#/components/schemas/CostState"
        grossAmount:
          type: number
        quotedAmount:
          type:
          - number
          - "null"
        projectedMin:
          type: number
        expectedCost:
          type: number
        projectedMax:
          type: number
        actualCost:
          type: number
        actualCostPaid:
          type: number
        figures:
          $ref: "#/components/schemas/Figures"
        invoiceLinks:
          type: array
          items:
            $ref: "#/components/schemas/InvoiceLink"
    CostRange:
      type: object
      required:
      - min
      - expected
      - max
      properties:
        min:
          type: number
        expected:
          type: number
        max:
          type: number
    CostState:
      type: string
      enum:
      - estimated
      - quoted
      - in_progress
      - settled
    CostTotals:
      type: object
      required:
      - rawProjectedMin
      - rawProjectedMax
      - minSubsidyPayback
      - subsidyPayback
      - projectedMin
      - projectedMax
      - actualCost
      properties:
        rawProjectedMin:
          type: number
        rawProjectedMax:
          type: number
        minSubsidyPayback:
          type: number
        subsidyPayback:
          type: number
        projectedMin:
          type: number
        projectedMax:
          type: number
        actualCost:
          type: number
    CostTree:
      type: object
      required:
      - groups
      - unassigned
      - total
      properties:
        groups:
          type: array
          items:
            $ref: "#/components/schemas/CostGroup"
        unassigned:
          $ref: "#/components/schemas/Unassigned"
        total:
          $ref: "#/components/schemas/Figures"
    CountRange:
      type: object
      required:
      - min
      - max
      properties:
        min:
          type: integer
        max:
          type: integer
    DateChance:
      type: object
      required:
      - date
      - chance
      properties:
        date:
          type: string
          format: date
        chance:
          type: number
    DateOrder:
      type: string
      enum:
      - dmy
      - mdy
    DateRange:
      type: object
      required:
      - earliest
      - latest
      properties:
        earliest:
          type: string
          format: date
        latest:
          type: string
          format: date
    DateReason:
      type: object
      required:
      - id
      - isMilestone
      - title
      - startDate
      - endDate
      - cause
      - isLate
      - link
      properties:
        id:
          type: string
        isMilestone:
          type: boolean
        title:
          type: string
        startDate:
          type: string
          format: date
        endDate:
          type: string
          format: date
        cause:
          $ref: "#/components/schemas/StartCause"
        isLate:
          type: boolean
        link:
          anyOf:
          - $ref: "#/components/schemas/DrivingLink"
          - type: "null"
    DateSpread:
      type: object
      required:
      - planned
      - p50
      - p80
      - p95
      properties:
        planned:
          type: string
          format: date
        p50:
          type: string
          format: date
        p80:
          type: string
          format: date
        p95:
          type: string
          format: date
    DavAddresses:
      type: object
      required:
      - serverUrl
      - subscriptionUrl
      properties:
        serverUrl:
          type: string
        subscriptionUrl:
          type:
          - string
          - "null"
    DavTokenStatus:
      type: object
      required:
      - hasToken
      properties:
        hasToken:
          type: boolean
        createdAt:
          type: string
          format: date-time
    DecimalMark:
      type: string
      enum:
      - comma
      - point
    Defect:
      type: object
      required:
      - id
      - number
      - title
      - description
      - area
      - vendor
      - workItem
      - severity
      - status
      - deadline
      - isOverdue
      - foundOn
      - notifiedOn
      - closedOn
      - diaryEntryId
      - photoCount
      - thumbnailUrl
      - createdBy
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        number:
          type: integer
        title:
          type: string
        description:
          type:
          - string
          - "null"
        area:
          anyOf:
          - $ref: "#/components/schemas/AreaRef"
          - type: "null"
        vendor:
          anyOf:
          - $ref: "#/components/schemas/VendorRef"
          - type: "null"
        workItem:
          anyOf:
          - $ref: "#/components/schemas/DefectWork"
          - type: "null"
        severity:
          $ref: "#/components/schemas/Severity"
        status:
          $ref: "#/components/schemas/DefectStatus"
        deadline:
          type:
          - string
          - "null"
          format: date
        isOverdue:
          type: boolean
        foundOn:
          type: string
          format: date
        notifiedOn:
          type:
          - string
          - "null"
          format: date
        closedOn:
          type:
          - string
          - "null"
          format: date
        diaryEntryId:
          type:
          - string
          - "null"
        photoCount:
          type: integer
        thumbnailUrl:
          type:
          - string
          - "null"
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
    DefectEnvelope:
      type: object
      required:
      - defect
      properties:
        defect:
          $ref: "#/components/schemas/Defect"
    DefectList:
      type: object
      required:
      - defects
      properties:
        defects:
          type: array
          items:
            $ref: "#/components/schemas/Defect"
    DefectPatch:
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
        areaId:
          type:
          - string
          - "null"
        vendorId:
          type:
          - string
          - "null"
        workItemId:
          type:
          - string
          - "null"
        severity:
          $ref: "#/components/schemas/Severity"
        status:
          $ref: "#/components/schemas/DefectStatus"
        deadline:
          type:
          - string
          - "null"
          format: date
        foundOn:
          type: string
          format: date
        notifiedOn:
          type:
          - string
          - "null"
          format: date
        closedOn:
          type: string
          format: date
    DefectStatus:
      type: string
      enum:
      - open
      - notified
      - reported_fixed
      - accepted
      - rejected
    DefectWork:
      type: object
      required:
      - id
      - title
      properties:
        id:
          type: string
        title:
          type: string
    Dependency:
      type: object
      required:
      - predecessorId
      - successorId
      - dependencyType
      - leadLagDays
      - lagElapsed
      properties:
        predecessorId:
          type: string
        successorId:
          type: string
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
        lagElapsed:
          type: boolean
    DependencyPatch:
      type: object
      properties:
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
          maximum: 36500
          minimum: -36500
        lagElapsed:
          type: boolean
    DependencyType:
      type: string
      enum:
      - finish_to_start
      - start_to_start
      - finish_to_finish
      - start_to_finish
    Device:
      type: object
      required:
      - id
      - userAgent
      - createdAt
      - lastSeenAt
      - current
      properties:
        id:
          type: string
        userAgent:
          type:
          - string
          - "null"
        createdAt:
          type: string
          format: date-time
        lastSeenAt:
          type: string
          format: date-time
        current:
          type: boolean
    DeviceList:
      type: object
      required:
      - devices
      properties:
        devices:
          type: array
          items:
            $ref: "#/components/schemas/Device"
    DiaryEntry:
      type: object
      required:
      - id
      - entryType
      - entryDate
      - title
      - body
      - metadata
      - isAutomatic
      - isSigned
      - sourceEntityType
      - sourceEntityId
      - sourceEntityTitle
      - sourceEntityArea
      - photoCount
      - photos
      - defectId
      - createdBy
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        entryType:
          $ref: "#/components/schemas/EntryType"
        entryDate:
          type: string
          format: date
        title:
          type:
          - string
          - "null"
        body:
          type: string
        metadata:
          type:
          - object
          - "null"
          additionalProperties: {}
        isAutomatic:
          type: boolean
        isSigned:
          type: boolean
        sourceEntityType:
          anyOf:
          - $ref: "#/components/schemas/RecordType"
          - type: "null"
        sourceEntityId:
          type:
          - string
          - "null"
        sourceEntityTitle:
          type:
          - string
          - "null"
        sourceEntityArea:
          anyOf:
          - $ref: "#/components/schemas/AreaRef"
          - type: "null"
        photoCount:
          type: integer
        photos:
          type: array
          items:
            $ref: "#/components/schemas/Photo"
        defectId:
          type:
          - string
          - "null"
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
    DiaryEntryPatch:
      type: object
      properties:
        entryDate:
          type: string
          format: date
        title:
          type:
          - string
          - "null"
          maxLength: 500
        body:
          type: string
          minLength: 1
          maxLength: 10000
        metadata:
          type:
          - object
          - "null"
          additionalProperties: {}
    DiaryPage:
      type: object
      required:
      - items
      - pagination
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/DiaryEntry"
        pagination:
          $ref: "#/components/schemas/Pagination"
    Digest:
      type: object
      required:
      - frequency
      properties:
        frequency:
          $ref: "#/components/schemas/DigestFrequency"
    DigestChoice:
      type: object
      required:
      - frequency
      - language
      properties:
        frequency:
          $ref: "#/components/schemas/DigestFrequency"
        language:
          $ref: "#/components/schemas/Language"
    DigestFrequency:
      type: string
      enum:
      - never
      - daily
      - weekly
    DiscountOffer:
      type: object
      required:
      - percent
      - until
      properties:
        percent:
          type: number
          maximum: 100
          minimum: 0
        until:
          type: string
          format: date
    DiscountTier:
      type: object
      required:
      - percent
      - until
      - base
      properties:
        percent:
          type: number
        until:
          type: string
          format: date
        base:
          type:
          - number
          - "null"
    DocumentLink:
      type: object
      required:
      - id
      - entityType
      - entityId
      - entityTitle
      - paperlessDocumentId
      - createdBy
      - createdAt
      - document
      properties:
        id:
          type: string
        entityType:
          $ref: "#/components/schemas/LinkOwner"
        entityId:
          type: string
        entityTitle:
          type:
          - string
          - "null"
        paperlessDocumentId:
          type: integer
        createdBy:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        createdAt:
          type: string
          format: date-time
        document:
          anyOf:
          - $ref: "#/components/schemas/PaperlessDocument"
          - type: "null"
    DocumentLinkEnvelope:
      type: object
      required:
      - documentLink
      properties:
        documentLink:
          $ref: "#/components/schemas/DocumentLink"
    DocumentLinkList:
      type: object
      required:
      - documentLinks
      - trouble
      properties:
        documentLinks:
          type: array
          items:
            $ref: "#/components/schemas/DocumentLink"
        trouble:
          anyOf:
          - $ref: "#/components/schemas/PaperlessTrouble"
          - type: "null"
    Drivers:
      type: object
      required:
      - workItems
      - lines
      properties:
        workItems:
          type: array
          items:
            $ref: "#/components/schemas/WorkDriver"
        lines:
          type: array
          items:
            $ref: "#/components/schemas/LineDriver"
    DrivingLink:
      type: object
      required:
      - predecessorTitle
      - dependencyType
      - leadLagDays
      - lagElapsed
      properties:
        predecessorTitle:
          type: string
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
        lagElapsed:
          type: boolean
    Dues:
      type: object
      required:
      - payableAmount
      - heldAmount
      - discountAmount
      - overdueAmount
      - instalments
      properties:
        payableAmount:
          type: number
        heldAmount:
          type: number
        discountAmount:
          type: number
        overdueAmount:
          type: number
        instalments:
          type: array
          items:
            $ref: "#/components/schemas/Instalment"
    DuplicateRow:
      type: object
      required:
      - line
      - earlierLine
      properties:
        line:
          type: integer
        earlierLine:
          type:
          - integer
          - "null"
    EInvoice:
      type: object
      required:
      - syntax
      - profile
      - typeCode
      - number
      - issueDate
      - dueDate
      - seller
      - ibans
      - paymentReference
      - currency
      - netTotal
      - taxTotal
      - grossTotal
      - prepaid
      - rounding
      - amountDue
      - precedingInvoices
      - lineCount
      - cashDiscounts
      properties:
        syntax:
          $ref: "#/components/schemas/Syntax"
        profile:
          type:
          - string
          - "null"
        typeCode:
          type: string
        number:
          type: string
        issueDate:
          type: string
          format: date
        dueDate:
          type:
          - string
          - "null"
          format: date
        seller:
          type: string
        ibans:
          type: array
          items:
            type: string
        paymentReference:
          type:
          - string
          - "null"
        currency:
          type: string
        netTotal:
          type:
          - number
          - "null"
        taxTotal:
          type:
          - number
          - "null"
        grossTotal:
          type: number
        prepaid:
          type:
          - number
          - "null"
        rounding:
          type:
          - number
          - "null"
        amountDue:
          type: number
        precedingInvoices:
          type: array
          items:
            type: string
        lineCount:
          type: integer
        cashDiscounts:
          type: array
          items:
            $ref: "#/components/schemas/DiscountTier"
    EInvoiceDraft:
      type: object
      required:
      - invoiceNumber
      - date
      - dueDate
      - sellerName
      - vendorId
      - vendorName
      - iban
      - currency
      - grossTotal
      - prepaid
      - amountDue
      - kind
      - cashDiscount
      - duplicateOf
      properties:
        invoiceNumber:
          type: string
        date:
          type: string
          format: date
        dueDate:
          type:
          - string
          - "null"
          format: date
        sellerName:
          type: string
        vendorId:
          type:
          - string
          - "null"
        vendorName:
          type:
          - string
          - "null"
        iban:
          type:
          - string
          - "null"
        currency:
          type: string
        grossTotal:
          type: number
        prepaid:
          type: number
        amountDue:
          type: number
        kind:
          $ref: "#/components/schemas/InvoiceKind"
        cashDiscount:
          anyOf:
          - $ref: "#/components/schemas/CashDiscount"
          - type: "null"
        duplicateOf:
          type:
          - string
          - "null"
    EInvoiceInPaperless:
      type: object
      required:
      - paperlessDocumentId
      properties:
        paperlessDocumentId:
          type: integer
          minimum: 1
    EInvoiceReading:
      type: object
      required:
      - draft
      - stated
      properties:
        draft:
          $ref: "#/components/schemas/EInvoiceDraft"
        stated:
          $ref: "#/components/schemas/EInvoice"
    EInvoiceUpload:
      type: object
    EnclosureGap:
      type: object
      required:
      - invoiceId
      - vendorName
      - invoiceNumber
      - document
      - reason
      properties:
        invoiceId:
          type: string
        vendorName:
          type: string
        invoiceNumber:
          type:
          - string
          - "null"
        document:
          type:
          - string
          - "null"
        reason:
          $ref: "#/components/schemas/GapReason"
    EntryType:
      type: string
      enum:
      - daily_log
      - site_visit
      - delivery
      - issue
      - general_note
      - work_item_status
      - invoice_created
      - invoice_status
      - subsidy_status
      - milestone_delay
      - budget_breach
      - auto_reschedule
    ErrorBody:
      type: object
      required:
      - error
      properties:
        error:
          $ref: "#/components/schemas/Problem"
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
        problems:
          type: array
          items:
            $ref: "#/components/schemas/ImportProblem"
    Experience:
      type: object
      required:
      - work
      - cost
      - needed
      properties:
        work:
          $ref: "#/components/schemas/WorkExperience"
        cost:
          $ref: "#/components/schemas/CostExperience"
        needed:
          type: integer
    Export:
      type: object
      required:
      - id
      - kind
      - fileName
      - fileSize
      - sha256
      - pageCount
      - itemCount
      - vendor
      - createdBy
      - createdAt
      - fileUrl
      properties:
        id:
          type: string
        kind:
          $ref: "#/components/schemas/ExportKind"
        fileName:
          type: string
        fileSize:
          type: integer
        sha256:
          type: string
        pageCount:
          type: integer
        itemCount:
          type: integer
        vendor:
          anyOf:
          - $ref: "#/components/schemas/VendorRef"
          - type: "null"
        createdBy:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        createdAt:
          type: string
          format: date-time
        fileUrl:
          type: string
    ExportJob:
      type: object
      required:
      - id
      - state
      - done
      - total
      - result
      properties:
        id:
          type: string
        state:
          $ref: "#/components/schemas/ExportJobState"
        done:
          type: integer
        total:
          type: integer
        result:
          anyOf:
          - $ref: "#/components/schemas/Export"
          - type: "null"
    ExportJobEnvelope:
      type: object
      required:
      - job
      properties:
        job:
          $ref: "#/components/schemas/ExportJob"
    ExportJobList:
      type: object
      required:
      - jobs
      properties:
        jobs:
          type: array
          items:
            $ref: "#/components/schemas/ExportJob"
    ExportJobState:
      type: string
      enum:
      - running
      - done
      - failed
    ExportKind:
      type: string
      enum:
      - diary
      - defect_notice
      - claim_letter
    ExportList:
      type: object
      required:
      - exports
      properties:
        exports:
          type: array
          items:
            $ref: "#/components/schemas/Export"
    FieldChange:
      type: object
      required:
      - field
      - from
      - to
      - fromLabel
      - toLabel
      properties:
        field:
          type: string
        from:
          type: "null"
        to:
          type: "null"
        fromLabel:
          type:
          - string
          - "null"
        toLabel:
          type:
          - string
          - "null"
    FieldFault:
      type: object
      required:
      - path
      - code
      - message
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
    FieldType:
      type: string
      enum:
      - text
      - amount
      - number
      - percent
      - days
      - date
      - flag
      - choice
    Figures:
      type: object
      required:
      - planned
      - min
      - expected
      - max
      - paid
      - owed
      - stillExpected
      properties:
        planned:
          type: number
        min:
          type: number
        expected:
          type: number
        max:
          type: number
        paid:
          type: number
        owed:
          type: number
        stillExpected:
          type: number
    Finding:
      type: object
      required:
      - part
      - remark
      - recordType
      - recordId
      - name
      - was
      - became
      - amount
      properties:
        part:
          $ref: "#/components/schemas/ReportPart"
        remark:
          $ref: "#/components/schemas/Remark"
        recordType:
          anyOf:
          - $ref: "#/components/schemas/RecordType"
          - type: "null"
        recordId:
          type:
          - string
          - "null"
        name:
          type: string
        was:
          type:
          - string
          - "null"
        became:
          type:
          - string
          - "null"
        amount:
          type:
          - number
          - "null"
    Firm:
      type: object
      required:
      - id
      - name
      - phone
      properties:
        id:
          type: string
        name:
          type: string
        phone:
          type:
          - string
          - "null"
    FirstAccount:
      type: object
      required:
      - email
      - displayName
      - password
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
    Forecast:
      type: object
      required:
      - finish
      - cost
      - chanceWithinFunds
      - availableFunds
      - milestones
      - finishCurve
      - costCurve
      - waitingCost
      - cashFlow
      - drivers
      - experience
      - assumptions
      properties:
        finish:
          anyOf:
          - $ref: "#/components/schemas/DateSpread"
          - type: "null"
        cost:
          $ref: "#/components/schemas/AmountSpread"
        chanceWithinFunds:
          type: number
        availableFunds:
          type: number
        milestones:
          type: array
          items:
            $ref: "#/components/schemas/MilestoneChance"
        finishCurve:
          type: array
          items:
            $ref: "#/components/schemas/DateChance"
        costCurve:
          type: array
          items:
            $ref: "#/components/schemas/AmountChance"
        waitingCost:
          anyOf:
          - $ref: "#/components/schemas/AmountSpread"
          - type: "null"
        cashFlow:
          $ref: "#/components/schemas/CashFlow"
        drivers:
          $ref: "#/components/schemas/Drivers"
        experience:
          $ref: "#/components/schemas/Experience"
        assumptions:
          $ref: "#/components/schemas/Assumptions"
    ForecastSettings:
      type: object
      required:
      - monthlyWaitingCost
      - dailyWaitingCost
      - usesExperience
      properties:
        monthlyWaitingCost:
          type:
          - number
          - "null"
        dailyWaitingCost:
          type:
          - number
          - "null"
        usesExperience:
          type: boolean
    ForecastSettingsPatch:
      type: object
      properties:
        monthlyWaitingCost:
          type:
          - number
          - "null"
          minimum: 0
        usesExperience:
          type: boolean
    ForgottenPassword:
      type: object
      required:
      - email
      properties:
        email:
          type: string
          format: email
          maxLength: 255
    GalleryPage:
      type: object
      required:
      - photos
      - pagination
      properties:
        photos:
          type: array
          items:
            $ref: "#/components/schemas/GalleryPhoto"
        pagination:
          $ref: "#/components/schemas/Pagination"
    GalleryPhoto:
      type: object
      required:
      - id
      - entityType
      - entityId
      - originalFilename
      - mimeType
      - fileSize
      - width
      - height
      - takenAt
      - caption
      - sortOrder
      - areaId
      - markup
      - version
      - isLocked
      - createdBy
      - createdAt
      - updatedAt
      - fileUrl
      - thumbnailUrl
      - originalUrl
      - area
      - entityTitle
      - date
      properties:
        id:
          type: string
        entityType:
          $ref: "#/components/schemas/PhotoOwnerType"
        entityId:
          type: string
        originalFilename:
          type: string
        mimeType:
          type: string
        fileSize:
          type: integer
        width:
          type:
          - integer
          - "null"
        height:
          type:
          - integer
          - "null"
        takenAt:
          type:
          - string
          - "null"
          format: date-time
        caption:
          type:
          - string
          - "null"
        sortOrder:
          type: integer
        areaId:
          type:
          - string
          - "null"
        markup:
          type:
          - object
          - "null"
          additionalProperties: {}
        version:
          type:
          - string
          - "null"
        isLocked:
          type: boolean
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
        fileUrl:
          type: string
        thumbnailUrl:
          type: string
        originalUrl:
          type: string
        area:
          anyOf:
          - $ref: "#/components/schemas/AreaRef"
          - type: "null"
        entityTitle:
          type:
          - string
          - "null"
        date:
          type: string
          format: date
    Gap:
      type: string
      enum:
      - no_work
      - few_durations
      - few_links
      - no_costs
      - no_funds
    GapReason:
      type: string
      enum:
      - no_document
      - unreadable
      - encrypted
      - unreachable
      - too_long
    GroupLabel:
      type: object
      required:
      - id
      - name
      - color
      - translationKey
      properties:
        id:
          type: string
        name:
          type: string
        color:
          type:
          - string
          - "null"
        translationKey:
          type:
          - string
          - "null"
    Grouping:
      type: string
      enum:
      - area
      - category
      - trade
      - vendor
      - source
    Health:
      type: object
      required:
      - status
      - timestamp
      properties:
        status:
          type: string
        timestamp:
          type: string
          format: date-time
    HistoryAction:
      type: string
      enum:
      - created
      - updated
      - deleted
      - restored
    HistoryEntry:
      type: object
      required:
      - at
      - user
      - action
      - entityType
      - entityId
      - title
      - changes
      properties:
        at:
          type: string
          format: date-time
        user:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        action:
          $ref: "#/components/schemas/HistoryAction"
        entityType:
          $ref: "#/components/schemas/RecordKind"
        entityId:
          type: string
        title:
          type:
          - string
          - "null"
        changes:
          type: array
          items:
            $ref: "#/components/schemas/FieldChange"
    HistoryPage:
      type: object
      required:
      - items
      - pagination
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/HistoryEntry"
        pagination:
          $ref: "#/components/schemas/Pagination"
    HolidayList:
      type: object
      required:
      - holidays
      properties:
        holidays:
          type: array
          items:
            $ref: "#/components/schemas/PublicHoliday"
    HouseholdBudget:
      type: object
      required:
      - totalPlanned
      - totalActual
      - subsidyReduction
      - netCost
      properties:
        totalPlanned:
          type: number
        totalActual:
          type: number
        subsidyReduction:
          type: number
        netCost:
          type: number
    HouseholdCategory:
      type: object
      required:
      - id
      - name
      - color
      - translationKey
      - sortOrder
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        name:
          type: string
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
    HouseholdCategoryList:
      type: object
      required:
      - categories
      properties:
        categories:
          type: array
          items:
            $ref: "#/components/schemas/HouseholdCategory"
    HouseholdCategoryPatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        color:
          type:
          - string
          - "null"
          pattern: "^#[0-9A-Fa-f]{6}$"
        sortOrder:
          type: integer
          minimum: 0
    HouseholdDependency:
      type: object
      required:
      - householdItemId
      - predecessorType
      - predecessorId
      - predecessor
      properties:
        householdItemId:
          type: string
        predecessorType:
          $ref: "#/components/schemas/PredecessorType"
        predecessorId:
          type: string
          minLength: 1
          maxLength: 100
        predecessor:
          $ref: "#/components/schemas/Predecessor"
    HouseholdDependencyEnvelope:
      type: object
      required:
      - dependency
      properties:
        dependency:
          $ref: "#/components/schemas/HouseholdDependency"
    HouseholdDependencyList:
      type: object
      required:
      - dependencies
      properties:
        dependencies:
          type: array
          items:
            $ref: "#/components/schemas/HouseholdDependency"
    HouseholdEnvelope:
      type: object
      required:
      - householdItem
      properties:
        householdItem:
          $ref: "#/components/schemas/HouseholdItem"
    HouseholdItem:
      type: object
      required:
      - id
      - name
      - category
      - status
      - targetDeliveryDate
      - earliestDeliveryDate
      - latestDeliveryDate
      - actualDeliveryDate
      - isLate
      - description
      - vendor
      - area
      - quantity
      - url
      - orderDate
      - budgetLineCount
      - totalPlannedAmount
      - budgetSummary
      - createdBy
      - createdAt
      - updatedAt
      - dependencies
      - subsidies
      properties:
        id:
          type: string
        name:
          type: string
        category:
          type: string
        status:
          $ref: "#/components/schemas/HouseholdStatus"
        targetDeliveryDate:
          type:
          - string
          - "null"
          format: date
        earliestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        latestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        actualDeliveryDate:
          type:
          - string
          - "null"
          format: date
        isLate:
          type: boolean
        description:
          type:
          - string
          - "null"
        vendor:
          anyOf:
          - $ref: "#/components/schemas/VendorRef"
          - type: "null"
        area:
          anyOf:
          - $ref: "#/components/schemas/AreaRef"
          - type: "null"
        quantity:
          type: integer
        url:
          type:
          - string
          - "null"
        orderDate:
          type:
          - string
          - "null"
          format: date
        budgetLineCount:
          type: integer
        totalPlannedAmount:
          type: number
        budgetSummary:
          $ref: "#/components/schemas/HouseholdBudget"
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
        dependencies:
          type: array
          items:
            $ref: "#/components/schemas/HouseholdDependency"
        subsidies:
          type: array
          items:
            $ref: "#/components/schemas/LinkedSubsidy"
    HouseholdItemPatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 500
        description:
          type:
          - string
          - "null"
          maxLength: 5000
        category:
          type: string
        status:
          $ref: "#/components/schemas/HouseholdStatus"
        vendorId:
          type:
          - string
          - "null"
        areaId:
          type:
          - string
          - "null"
        url:
          type:
          - string
          - "null"
          maxLength: 2000
        quantity:
          type: integer
          minimum: 1
        orderDate:
          type:
          - string
          - "null"
          format: date
        earliestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        latestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        actualDeliveryDate:
          type:
          - string
          - "null"
          format: date
    HouseholdPage:
      type: object
      required:
      - items
      - pagination
      - filterMeta
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/HouseholdSummary"
        pagination:
          $ref: "#/components/schemas/Pagination"
        filterMeta:
          $ref: "#/components/schemas/HouseholdRanges"
    HouseholdRanges:
      type: object
      required:
      - plannedCost
      - actualCost
      - budgetLines
      properties:
        plannedCost:
          $ref: "#/components/schemas/AmountRange"
        actualCost:
          $ref: "#/components/schemas/AmountRange"
        budgetLines:
          $ref: "#/components/schemas/CountRange"
    HouseholdRef:
      type: object
      required:
      - id
      - name
      - category
      - status
      - targetDeliveryDate
      - earliestDeliveryDate
      - latestDeliveryDate
      - actualDeliveryDate
      - isLate
      properties:
        id:
          type: string
        name:
          type: string
        category:
          type: string
        status:
          $ref: "#/components/schemas/HouseholdStatus"
        targetDeliveryDate:
          type:
          - string
          - "null"
          format: date
        earliestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        latestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        actualDeliveryDate:
          type:
          - string
          - "null"
          format: date
        isLate:
          type: boolean
    HouseholdSort:
      type: string
      enum:
      - name
      - category
      - status
      - order_date
      - target_delivery_date
      - created_at
      - updated_at
    HouseholdStatus:
      type: string
      enum:
      - planned
      - purchased
      - scheduled
      - arrived
    HouseholdSummary:
      type: object
      required:
      - id
      - name
      - category
      - status
      - targetDeliveryDate
      - earliestDeliveryDate
      - latestDeliveryDate
      - actualDeliveryDate
      - isLate
      - description
      - vendor
      - area
      - quantity
      - url
      - orderDate
      - budgetLineCount
      - totalPlannedAmount
      - budgetSummary
      - createdBy
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        name:
          type: string
        category:
          type: string
        status:
          $ref: "#/components/schemas/HouseholdStatus"
        targetDeliveryDate:
          type:
          - string
          - "null"
          format: date
        earliestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        latestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        actualDeliveryDate:
          type:
          - string
          - "null"
          format: date
        isLate:
          type: boolean
        description:
          type:
          - string
          - "null"
        vendor:
          anyOf:
          - $ref: "#/components/schemas/VendorRef"
          - type: "null"
        area:
          anyOf:
          - $ref: "#/components/schemas/AreaRef"
          - type: "null"
        quantity:
          type: integer
        url:
          type:
          - string
          - "null"
        orderDate:
          type:
          - string
          - "null"
          format: date
        budgetLineCount:
          type: integer
        totalPlannedAmount:
          type: number
        budgetSummary:
          $ref: "#/components/schemas/HouseholdBudget"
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
    ImportProblem:
      type: object
      required:
      - line
      - column
      - code
      - message
      properties:
        line:
          type: integer
        column:
          type:
          - string
          - "null"
        code:
          type: string
        message:
          type: string
        params:
          type: object
          additionalProperties: {}
    ImportStage:
      type: string
      enum:
      - idle
      - reading
      - checking
      - storing
    ImportedLink:
      type: object
      required:
      - from
      - to
      - dependencyType
      - leadLagDays
      properties:
        from:
          type: integer
        to:
          type: integer
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
    ImportedRow:
      type: object
      required:
      - line
      - values
      properties:
        line:
          type: integer
        values:
          type: object
          additionalProperties: {}
    ImportedSchedule:
      type: object
      required:
      - tasks
      - links
      - warnings
      - milestones
      - finish
      properties:
        tasks:
          type: array
          items:
            $ref: "#/components/schemas/ImportedTask"
        links:
          type: array
          items:
            $ref: "#/components/schemas/ImportedLink"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/ImportProblem"
        milestones:
          type: integer
        finish:
          type: string
          format: date
    ImportedTask:
      type: object
      required:
      - sourceId
      - title
      - phase
      - startDate
      - endDate
      - durationDays
      - milestone
      - status
      properties:
        sourceId:
          type: integer
        title:
          type: string
        phase:
          type:
          - string
          - "null"
        startDate:
          type: string
          format: date
        endDate:
          type: string
          format: date
        durationDays:
          type: integer
        milestone:
          type: boolean
        status:
          $ref: "#/components/schemas/WorkStatus"
    Instalment:
      type: object
      required:
      - date
      - amount
      - isRetention
      properties:
        date:
          type:
          - string
          - "null"
          format: date
        amount:
          type: number
        isRetention:
          type: boolean
    Invitation:
      type: object
      required:
      - id
      - email
      - role
      - vendorId
      - expiresAt
      - createdAt
      properties:
        id:
          type: string
        email:
          type: string
        role:
          $ref: "#/components/schemas/Role"
        vendorId:
          type:
          - string
          - "null"
        expiresAt:
          type: string
          format: date-time
        createdAt:
          type: string
          format: date-time
    InvitationList:
      type: object
      required:
      - invitations
      properties:
        invitations:
          type: array
          items:
            $ref: "#/components/schemas/Invitation"
    Invited:
      type: object
      required:
      - email
      - role
      properties:
        email:
          type: string
        role:
          $ref: "#/components/schemas/Role"
    Invoice:
      type: object
      required:
      - id
      - vendorId
      - vendorName
      - invoiceNumber
      - amount
      - date
      - status
      - kind
      - dueDate
      - retainedAmount
      - retainedUntil
      - cashDiscount
      - iban
      - paymentReference
      - notes
      - budgetLines
      - remainingAmount
      - payments
      - paidAmount
      - savedAmount
      - openAmount
      - dues
      - createdBy
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        vendorId:
          type: string
        vendorName:
          type: string
        invoiceNumber:
          type:
          - string
          - "null"
        amount:
          type: number
        date:
          type: string
          format: date
        status:
          $ref: "#/components/schemas/InvoiceStatus"
        kind:
          $ref: "#/components/schemas/InvoiceKind"
        dueDate:
          type:
          - string
          - "null"
          format: date
        retainedAmount:
          type: number
        retainedUntil:
          type:
          - string
          - "null"
          format: date
        cashDiscount:
          anyOf:
          - $ref: "#/components/schemas/CashDiscount"
          - type: "null"
        iban:
          type:
          - string
          - "null"
        paymentReference:
          type:
          - string
          - "null"
        notes:
          type:
          - string
          - "null"
        budgetLines:
          type: array
          items:
            $ref: "#/components/schemas/Itemisation"
        remainingAmount:
          type: number
        payments:
          type: array
          items:
            $ref: "#/components/schemas/Payment"
        paidAmount:
          type: number
        savedAmount:
          type: number
        openAmount:
          type: number
        dues:
          $ref: "#/components/schemas/Dues"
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
    InvoiceAnswer:
      type: object
      required:
      - invoice
      properties:
        invoice:
          $ref: "#/components/schemas/Invoice"
    InvoiceKind:
      type: string
      enum:
      - final
      - progress
      - credit
    InvoiceLink:
      type: object
      required:
      - invoiceBudgetLineId
      - invoiceId
      - vendorId
      - invoiceNumber
      - invoiceDate
      - invoiceStatus
      - invoiceKind
      - itemizedAmount
      - actualCost
      - actualCostPaid
      properties:
        invoiceBudgetLineId:
          type: string
        invoiceId:
          type: string
        vendorId:
          type: string
        invoiceNumber:
          type:
          - string
          - "null"
        invoiceDate:
          type: string
          format: date
        invoiceStatus:
          $ref: "#/components/schemas/InvoiceStatus"
        invoiceKind:
          $ref: "#/components/schemas/InvoiceKind"
        itemizedAmount:
          type: number
        actualCost:
          type: number
        actualCostPaid:
          type: number
    InvoiceList:
      type: object
      required:
      - invoices
      properties:
        invoices:
          type: array
          items:
            $ref: "#/components/schemas/Invoice"
    InvoicePage:
      type: object
      required:
      - invoices
      - pagination
      - totals
      - summary
      - concerns
      - filterMeta
      properties:
        invoices:
          type: array
          items:
            $ref: "#/components/schemas/Invoice"
        pagination:
          $ref: "#/components/schemas/Pagination"
        totals:
          $ref: "#/components/schemas/InvoiceTotals"
        summary:
          $ref: "#/components/schemas/StatusTallies"
        concerns:
          $ref: "#/components/schemas/ConcernTallies"
        filterMeta:
          $ref: "#/components/schemas/InvoiceRanges"
    InvoicePatch:
      type: object
      properties:
        invoiceNumber:
          type:
          - string
          - "null"
          maxLength: 100
        amount:
          type: number
        date:
          type: string
          format: date
        dueDate:
          type:
          - string
          - "null"
          format: date
        status:
          $ref: "#/components/schemas/InvoiceStatus"
        kind:
          $ref: "#/components/schemas/InvoiceKind"
        notes:
          type:
          - string
          - "null"
          maxLength: 10000
        retainedAmount:
          type: number
          minimum: 0
        retainedUntil:
          type:
          - string
          - "null"
          format: date
        cashDiscount:
          anyOf:
          - $ref: "#/components/schemas/DiscountOffer"
          - type: "null"
        iban:
          type:
          - string
          - "null"
          maxLength: 50
        paymentReference:
          type:
          - string
          - "null"
          maxLength: 140
        split:
          type: array
          maxItems: 1000
          minItems: 0
          items:
            $ref: "#/components/schemas/SplitPart"
    InvoiceRanges:
      type: object
      required:
      - amount
      properties:
        amount:
          $ref: "#/components/schemas/AmountRange"
    InvoiceSort:
      type: string
      enum:
      - date
      - amount
      - status
      - vendor_name
      - due_date
    InvoiceStatus:
      type: string
      enum:
      - pending
      - paid
      - claimed
      - quotation
    InvoiceTotals:
      type: object
      required:
      - amount
      - paidAmount
      - savedAmount
      - openAmount
      properties:
        amount:
          type: number
        paidAmount:
          type: number
        savedAmount:
          type: number
        openAmount:
          type: number
    IssuedDavToken:
      type: object
      required:
      - token
      properties:
        token:
          type: string
    IssuedInvitation:
      type: object
      required:
      - invitation
      - url
      - mail
      properties:
        invitation:
          $ref: "#/components/schemas/Invitation"
        url:
          type: string
        mail:
          $ref: "#/components/schemas/MailOutcome"
    IssuedToken:
      type: object
      required:
      - id
      - token
      properties:
        id:
          type: string
        token:
          type: string
    ItemPayback:
      type: object
      required:
      - minTotalPayback
      - maxTotalPayback
      - subsidies
      properties:
        workItemId:
          type: string
        householdItemId:
          type: string
        minTotalPayback:
          type: number
        maxTotalPayback:
          type: number
        subsidies:
          type: array
          items:
            $ref: "#/components/schemas/ProgramPayback"
    Itemisation:
      type: object
      required:
      - id
      - invoiceId
      - itemizedAmount
      - budgetLineId
      - budgetLineType
      - workItemBudgetId
      - householdItemBudgetId
      - budgetLineDescription
      - plannedAmount
      - confidence
      - categoryId
      - categoryName
      - categoryColor
      - categoryTranslationKey
      - itemName
      - parentItemId
      - parentItemTitle
      - parentItemType
      - parentItemArea
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        invoiceId:
          type: string
        itemizedAmount:
          type: number
        budgetLineId:
          type: string
        budgetLineType:
          $ref: "#/components/schemas/OwnerType"
        workItemBudgetId:
          type:
          - string
          - "null"
        householdItemBudgetId:
          type:
          - string
          - "null"
        budgetLineDescription:
          type:
          - string
          - "null"
        plannedAmount:
          type: number
        confidence:
          $ref: "#/components/schemas/Confidence"
        categoryId:
          type:
          - string
          - "null"
        categoryName:
          type:
          - string
          - "null"
        categoryColor:
          type:
          - string
          - "null"
        categoryTranslationKey:
          type:
          - string
          - "null"
        itemName:
          type: string
        parentItemId:
          type: string
        parentItemTitle:
          type: string
        parentItemType:
          $ref: "#/components/schemas/OwnerType"
        parentItemArea:
          anyOf:
          - $ref: "#/components/schemas/AreaRef"
          - type: "null"
        createdAt:
          type: string
          format: date-time
        updatedAt:
          type: string
          format: date-time
    ItemisationAnswer:
      type: object
      required:
      - budgetLine
      - remainingAmount
      properties:
        budgetLine:
          $ref: "#/components/schemas/Itemisation"
        remainingAmount:
          type: number
    ItemisationList:
      type: object
      required:
      - budgetLines
      - remainingAmount
      properties:
        budgetLines:
          type: array
          items:
            $ref: "#/components/schemas/Itemisation"
        remainingAmount:
          type: number
    ItemisationPatch:
      type: object
      properties:
        itemizedAmount:
          type: number
        workItemBudgetId:
          type:
          - string
          - "null"
        householdItemBudgetId:
          type:
          - string
          - "null"
    KnownIbans:
      type: object
      required:
      - ibans
      properties:
        ibans:
          type: array
          items:
            type: string
    Language:
      type: string
      enum:
      - en
      - de
    Left:
      type: object
      required:
      - atBest
      - expected
      - atWorst
      properties:
        atBest:
          type: number
        expected:
          type: number
        atWorst:
          type: number
    LineDriver:
      type: object
      required:
      - id
      - description
      - ownerType
      - ownerId
      - ownerName
      - expectedCost
      - atStake
      - nextStep
      properties:
        id:
          type: string
        description:
          type:
          - string
          - "null"
        ownerType:
          $ref: "#/components/schemas/OwnerType"
        ownerId:
          type: string
        ownerName:
          type: string
        expectedCost:
          type: number
        atStake:
          type: number
        nextStep:
          $ref: "#/components/schemas/LineStep"
    LineMove:
      type: object
      required:
      - workItemBudgetIds
      - householdItemBudgetIds
      - targetSourceId
      properties:
        workItemBudgetIds:
          type: array
          items:
            type: string
        householdItemBudgetIds:
          type: array
          items:
            type: string
        targetSourceId:
          type: string
          minLength: 1
    LinePage:
      type: object
      required:
      - items
      - pagination
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PlacedLine"
        pagination:
          $ref: "#/components/schemas/Pagination"
    LineStep:
      type: string
      enum:
      - get_a_quote
      - agree_a_fixed_price
      - check_what_is_left
    LinkOwner:
      type: string
      enum:
      - budget_source
      - defect
      - household_item
      - invoice
      - subsidy_program
      - vendor
      - work_item
    LinkToken:
      type: object
      required:
      - token
      properties:
        token:
          type: string
    LinkedProgramAnswer:
      type: object
      required:
      - subsidy
      properties:
        subsidy:
          $ref: "#/components/schemas/SubsidyProgram"
    LinkedProgramList:
      type: object
      required:
      - subsidies
      properties:
        subsidies:
          type: array
          items:
            $ref: "#/components/schemas/SubsidyProgram"
    LinkedSubsidy:
      type: object
      required:
      - id
      - name
      - reductionType
      - reductionValue
      - applicationStatus
      properties:
        id:
          type: string
        name:
          type: string
        reductionType:
          type: string
        reductionValue:
          type: number
        applicationStatus:
          type: string
    LoginAttempt:
      type: object
      required:
      - email
      - password
      properties:
        email:
          type: string
        password:
          type: string
        remember:
          type: boolean
    LoginResult:
      type: object
      properties:
        user:
          $ref: "#/components/schemas/User"
        twoFactorRequired:
          type: boolean
        challenge:
          type: string
    MailOutcome:
      type: string
      enum:
      - sent
      - not_set_up
      - unknown_host
      - unreachable
      - no_answer
      - certificate_refused
      - encryption_failed
      - login_refused
      - sender_refused
      - recipient_refused
      - failed
    MailReceipt:
      type: object
      required:
      - outcome
      - reply
      properties:
        outcome:
          $ref: "#/components/schemas/MailOutcome"
        reply:
          type:
          - string
          - "null"
    MailSecurity:
      type: string
      enum:
      - starttls
      - tls
      - none
    MailServer:
      type: object
      required:
      - host
      - port
      - security
      - from
      properties:
        host:
          type: string
        port:
          type: integer
        security:
          $ref: "#/components/schemas/MailSecurity"
        from:
          type: string
    MailSetup:
      type: object
      required:
      - server
      properties:
        server:
          anyOf:
          - $ref: "#/components/schemas/MailServer"
          - type: "null"
    Milestone:
      type: object
      required:
      - id
      - title
      - targetDate
      - isCompleted
      - completedAt
      - completedOn
      - color
      - projectedDate
      - description
      - workItemCount
      - dependentWorkItemCount
      - createdBy
      - createdAt
      - updatedAt
      - workItems
      - dependentWorkItems
      properties:
        id:
          type: integer
        title:
          type: string
        targetDate:
          type: string
          format: date
        isCompleted:
          type: boolean
        completedAt:
          type:
          - string
          - "null"
        completedOn:
          type:
          - string
          - "null"
          format: date
        color:
          type:
          - string
          - "null"
        projectedDate:
          type:
          - string
          - "null"
          format: date
        description:
          type:
          - string
          - "null"
        workItemCount:
          type: integer
        dependentWorkItemCount:
          type: integer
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
        workItems:
          type: array
          items:
            $ref: "#/components/schemas/WorkSummary"
        dependentWorkItems:
          type: array
          items:
            $ref: "#/components/schemas/WaitingWork"
    MilestoneChance:
      type: object
      required:
      - id
      - title
      - targetDate
      - isCompleted
      - chanceOnTime
      - planned
      - p50
      - p80
      - p95
      properties:
        id:
          type: integer
        title:
          type: string
        targetDate:
          type: string
          format: date
        isCompleted:
          type: boolean
        chanceOnTime:
          type: number
        planned:
          type: string
          format: date
        p50:
          type: string
          format: date
        p80:
          type: string
          format: date
        p95:
          type: string
          format: date
    MilestoneList:
      type: object
      required:
      - milestones
      properties:
        milestones:
          type: array
          items:
            $ref: "#/components/schemas/MilestoneSummary"
    MilestonePatch:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 200
        targetDate:
          type: string
          format: date
        description:
          type:
          - string
          - "null"
          maxLength: 2000
        color:
          type:
          - string
          - "null"
          pattern: "^#[0-9A-Fa-f]{6}$"
        isCompleted:
          type: boolean
        completedAt:
          type:
          - string
          - "null"
          maxLength: 40
    MilestoneRef:
      type: object
      required:
      - id
      - name
      - targetDate
      properties:
        id:
          type: integer
        name:
          type: string
        targetDate:
          type: string
          format: date
    MilestoneShift:
      type: object
      required:
      - id
      - targetDate
      - previousProjectedDate
      - projectedDate
      properties:
        id:
          type: integer
        targetDate:
          type: string
          format: date
        previousProjectedDate:
          type:
          - string
          - "null"
          format: date
        projectedDate:
          type:
          - string
          - "null"
          format: date
    MilestoneSummary:
      type: object
      required:
      - id
      - title
      - targetDate
      - isCompleted
      - completedAt
      - completedOn
      - color
      - projectedDate
      - description
      - workItemCount
      - dependentWorkItemCount
      - createdBy
      - createdAt
      - updatedAt
      properties:
        id:
          type: integer
        title:
          type: string
        targetDate:
          type: string
          format: date
        isCompleted:
          type: boolean
        completedAt:
          type:
          - string
          - "null"
        completedOn:
          type:
          - string
          - "null"
          format: date
        color:
          type:
          - string
          - "null"
        projectedDate:
          type:
          - string
          - "null"
          format: date
        description:
          type:
          - string
          - "null"
        workItemCount:
          type: integer
        dependentWorkItemCount:
          type: integer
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
    MovedItem:
      type: object
      required:
      - workItemId
      - previousStartDate
      - previousEndDate
      - startDate
      - endDate
      properties:
        workItemId:
          type: string
        previousStartDate:
          type: string
          format: date
        previousEndDate:
          type: string
          format: date
        startDate:
          type: string
          format: date
        endDate:
          type: string
          format: date
    MovedLines:
      type: object
      required:
      - movedWorkItemLines
      - movedHouseholdItemLines
      properties:
        movedWorkItemLines:
          type: integer
        movedHouseholdItemLines:
          type: integer
    MovingIn:
      type: object
      required:
      - report
      properties:
        report:
          anyOf:
          - $ref: "#/components/schemas/MovingInReport"
          - type: "null"
    MovingInReport:
      type: object
      required:
      - movedAt
      - originalFolder
      - originalPhotos
      - arrivals
      - findings
      properties:
        movedAt:
          type: string
          format: date-time
        originalFolder:
          type: string
        originalPhotos:
          type: string
        arrivals:
          type: array
          items:
            $ref: "#/components/schemas/Arrival"
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
    NameKind:
      type: string
      enum:
      - area
      - trade
      - vendor
      - budget_category
      - household_category
      - source
      - user
      - work_item
      - household_item
    NewApiToken:
      type: object
      required:
      - name
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        readOnly:
          type: boolean
        expiresOn:
          type:
          - string
          - "null"
          format: date
    NewArea:
      type: object
      required:
      - name
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        parentId:
          type:
          - string
          - "null"
        description:
          type:
          - string
          - "null"
          maxLength: 2000
        color:
          type:
          - string
          - "null"
          pattern: "^#[0-9A-Fa-f]{6}$"
        sortOrder:
          type: integer
          minimum: 0
    NewBudgetLine:
      type: object
      required:
      - plannedAmount
      - budgetSourceId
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
          maximum: 100
          minimum: 0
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
        vendorId:
          type:
          - string
          - "null"
        budgetSourceId:
          type: string
    NewCalendar:
      type: object
      required:
      - workingDays
      properties:
        workingDays:
          type: array
          maxItems: 7
          minItems: 1
          items:
            type: integer
            maximum: 7
            minimum: 1
        holidayRegion:
          type:
          - string
          - "null"
        closures:
          type:
          - array
          - "null"
          maxItems: 1000
          minItems: 0
          items:
            $ref: "#/components/schemas/NewClosure"
    NewCategory:
      type: object
      required:
      - name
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
    NewClosure:
      type: object
      required:
      - from
      - to
      properties:
        from:
          type: string
          format: date
        to:
          type: string
          format: date
        name:
          type:
          - string
          - "null"
          maxLength: 200
    NewContact:
      type: object
      properties:
        firstName:
          type:
          - string
          - "null"
          maxLength: 100
        lastName:
          type:
          - string
          - "null"
          maxLength: 100
        role:
          type:
          - string
          - "null"
          maxLength: 100
        phone:
          type:
          - string
          - "null"
          maxLength: 50
        email:
          type:
          - string
          - "null"
          format: email
          maxLength: 255
        notes:
          type:
          - string
          - "null"
          maxLength: 2000
    NewContributor:
      type: object
      required:
      - workItemId
      properties:
        workItemId:
          type: string
          minLength: 1
          maxLength: 100
    NewDefect:
      type: object
      required:
      - title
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
        areaId:
          type:
          - string
          - "null"
        vendorId:
          type:
          - string
          - "null"
        workItemId:
          type:
          - string
          - "null"
        severity:
          $ref: "#/components/schemas/Severity"
        status:
          $ref: "#/components/schemas/DefectStatus"
        deadline:
          type:
          - string
          - "null"
          format: date
        foundOn:
          type: string
          format: date
        notifiedOn:
          type:
          - string
          - "null"
          format: date
        closedOn:
          type: string
          format: date
    NewDependency:
      type: object
      required:
      - predecessorId
      properties:
        predecessorId:
          type: string
          minLength: 1
          maxLength: 100
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
          maximum: 36500
          minimum: -36500
        lagElapsed:
          type: boolean
    NewDiaryEntry:
      type: object
      required:
      - entryType
      - entryDate
      - body
      properties:
        entryType:
          $ref: "#/components/schemas/EntryType"
        entryDate:
          type: string
          format: date
        title:
          type:
          - string
          - "null"
          maxLength: 500
        body:
          type: string
          minLength: 1
          maxLength: 10000
        metadata:
          type:
          - object
          - "null"
          additionalProperties: {}
    NewDocumentLink:
      type: object
      required:
      - entityType
      - entityId
      - paperlessDocumentId
      properties:
        entityType:
          $ref: "#/components/schemas/LinkOwner"
        entityId:
          type: string
          minLength: 1
          maxLength: 36
        paperlessDocumentId:
          type: integer
          minimum: 1
    NewHouseholdCategory:
      type: object
      required:
      - name
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        color:
          type:
          - string
          - "null"
          pattern: "^#[0-9A-Fa-f]{6}$"
        sortOrder:
          type: integer
          minimum: 0
    NewHouseholdItem:
      type: object
      required:
      - name
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 500
        description:
          type:
          - string
          - "null"
          maxLength: 5000
        category:
          type: string
        status:
          $ref: "#/components/schemas/HouseholdStatus"
        vendorId:
          type:
          - string
          - "null"
        areaId:
          type:
          - string
          - "null"
        url:
          type:
          - string
          - "null"
          maxLength: 2000
        quantity:
          type: integer
          minimum: 1
        orderDate:
          type:
          - string
          - "null"
          format: date
        earliestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        latestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        actualDeliveryDate:
          type:
          - string
          - "null"
          format: date
    NewInvitation:
      type: object
      required:
      - email
      - role
      properties:
        email:
          type: string
          format: email
          maxLength: 255
        role:
          $ref: "#/components/schemas/Role"
        vendorId:
          type:
          - string
          - "null"
    NewInvoice:
      type: object
      required:
      - amount
      - date
      properties:
        invoiceNumber:
          type:
          - string
          - "null"
          maxLength: 100
        amount:
          type: number
        date:
          type: string
          format: date
        dueDate:
          type:
          - string
          - "null"
          format: date
        status:
          $ref: "#/components/schemas/InvoiceStatus"
        kind:
          $ref: "#/components/schemas/InvoiceKind"
        notes:
          type:
          - string
          - "null"
          maxLength: 10000
        retainedAmount:
          type: number
          minimum: 0
        retainedUntil:
          type:
          - string
          - "null"
          format: date
        cashDiscount:
          anyOf:
          - $ref: "#/components/schemas/DiscountOffer"
          - type: "null"
        iban:
          type:
          - string
          - "null"
          maxLength: 50
        paymentReference:
          type:
          - string
          - "null"
          maxLength: 140
        split:
          type: array
          maxItems: 1000
          minItems: 0
          items:
            $ref: "#/components/schemas/SplitPart"
    NewItemisation:
      type: object
      required:
      - itemizedAmount
      properties:
        itemizedAmount:
          type: number
        workItemBudgetId:
          type:
          - string
          - "null"
        householdItemBudgetId:
          type:
          - string
          - "null"
    NewMilestone:
      type: object
      required:
      - title
      - targetDate
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 200
        targetDate:
          type: string
          format: date
        description:
          type:
          - string
          - "null"
          maxLength: 2000
        color:
          type:
          - string
          - "null"
          pattern: "^#[0-9A-Fa-f]{6}$"
        workItemIds:
          type: array
          items:
            type: string
    NewName:
      type: object
      required:
      - kind
      - name
      properties:
        kind:
          $ref: "#/components/schemas/NameKind"
        name:
          type: string
    NewPassword:
      type: object
      required:
      - token
      - password
      properties:
        token:
          type: string
        password:
          type: string
          minLength: 12
          maxLength: 255
    NewPayment:
      type: object
      required:
      - date
      - amount
      properties:
        date:
          type: string
          format: date
        amount:
          type: number
        discount:
          type: number
          minimum: 0
        budgetSourceId:
          type:
          - string
          - "null"
        claimedOn:
          type:
          - string
          - "null"
          format: date
        note:
          type:
          - string
          - "null"
          maxLength: 2000
        planned:
          type: boolean
    NewPhoto:
      type: object
      required:
      - entityType
      - entityId
      properties:
        entityType:
          $ref: "#/components/schemas/PhotoOwnerType"
        entityId:
          type: string
          minLength: 1
          maxLength: 36
        caption:
          type:
          - string
          - "null"
          maxLength: 2000
        areaId:
          type:
          - string
          - "null"
    NewScheduleImport:
      type: object
      properties:
        startOn:
          type:
          - string
          - "null"
          format: date
        dryRun:
          type:
          - boolean
          - "null"
    NewSource:
      type: object
      required:
      - name
      - sourceType
      - totalAmount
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
          maximum: 100
          minimum: 0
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
        reference:
          type:
          - string
          - "null"
          maxLength: 200
        contactAddress:
          type:
          - string
          - "null"
          maxLength: 500
        commitmentRate:
          type:
          - number
          - "null"
          maximum: 100
          minimum: 0
        commitmentFrom:
          type:
          - string
          - "null"
          format: date
    NewSubsidyProgram:
      type: object
      required:
      - name
      - reductionType
      - reductionValue
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        description:
          type:
          - string
          - "null"
          maxLength: 10000
        eligibility:
          type:
          - string
          - "null"
          maxLength: 10000
        reductionType:
          $ref: "#/components/schemas/ReductionType"
        reductionValue:
          type: number
          exclusiveMinimum: 0
          maximum: 1000000000000
        maximumAmount:
          type:
          - number
          - "null"
          exclusiveMinimum: 0
        applicationStatus:
          $ref: "#/components/schemas/ApplicationStatus"
        applicationDeadline:
          type:
          - string
          - "null"
          format: date
        notes:
          type:
          - string
          - "null"
          maxLength: 10000
        categoryIds:
          type: array
          items:
            type: string
    NewSubtask:
      type: object
      required:
      - title
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 500
        sortOrder:
          type: integer
          minimum: 0
    NewTableImport:
      type: object
      required:
      - kind
      properties:
        kind:
          type: string
          pattern: work-items|budget|vendors|invoices|household-items
        mapping:
          type: object
          additionalProperties: {}
        sheet:
          type: string
        dateOrder:
          $ref: "#/components/schemas/DateOrder"
        decimalMark:
          $ref: "#/components/schemas/DecimalMark"
        skipDuplicates:
          type: boolean
        dryRun:
          type: boolean
    NewTablePreview:
      type: object
      properties:
        kind:
          type: string
          pattern: work-items|budget|vendors|invoices|household-items
        mapping:
          type: object
          additionalProperties: {}
        sheet:
          type: string
        dateOrder:
          $ref: "#/components/schemas/DateOrder"
        decimalMark:
          $ref: "#/components/schemas/DecimalMark"
        skipDuplicates:
          type: boolean
    NewTrade:
      type: object
      required:
      - name
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        description:
          type:
          - string
          - "null"
          maxLength: 2000
        color:
          type:
          - string
          - "null"
          pattern: "^#[0-9A-Fa-f]{6}$"
        sortOrder:
          type: integer
          minimum: 0
    NewUser:
      type: object
      required:
      - email
      - displayName
      - password
      - role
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
        vendorId:
          type:
          - string
          - "null"
    NewVendor:
      type: object
      required:
      - name
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        tradeId:
          type:
          - string
          - "null"
        phone:
          type:
          - string
          - "null"
          maxLength: 50
        email:
          type:
          - string
          - "null"
          format: email
          maxLength: 255
        address:
          type:
          - string
          - "null"
          maxLength: 500
        notes:
          type:
          - string
          - "null"
          maxLength: 10000
        acceptedOn:
          type:
          - string
          - "null"
          format: date
        warrantyMonths:
          type: integer
          maximum: 360
          minimum: 1
    NewWorkItem:
      type: object
      required:
      - title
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
          maximum: 36500
          minimum: 0
        optimisticDays:
          type:
          - integer
          - "null"
          maximum: 36500
          minimum: 0
        pessimisticDays:
          type:
          - integer
          - "null"
          maximum: 36500
          minimum: 0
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
        elapsed:
          type: boolean
        phase:
          type:
          - string
          - "null"
          maxLength: 200
        assignedUserId:
          type:
          - string
          - "null"
        assignedVendorId:
          type:
          - string
          - "null"
        areaId:
          type:
          - string
          - "null"
    Note:
      type: object
      required:
      - id
      - content
      - createdBy
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        content:
          type: string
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
    NoteContent:
      type: object
      required:
      - content
      properties:
        content:
          type: string
          minLength: 1
          maxLength: 10000
    NoteList:
      type: object
      required:
      - notes
      properties:
        notes:
          type: array
          items:
            $ref: "#/components/schemas/Note"
    NoticeEnvelope:
      type: object
      required:
      - notice
      properties:
        notice:
          $ref: "#/components/schemas/Export"
    NoticeRequest:
      type: object
      required:
      - vendorId
      - defectIds
      - deadline
      properties:
        vendorId:
          type: string
        defectIds:
          type: array
          maxItems: 500
          minItems: 1
          items:
            type: string
        deadline:
          type: string
          format: date
        locale:
          $ref: "#/components/schemas/Language"
        sender:
          type:
          - string
          - "null"
          maxLength: 500
        remark:
          type:
          - string
          - "null"
          maxLength: 5000
    NotifiedDefects:
      type: object
      required:
      - defectIds
      - deadline
      properties:
        defectIds:
          type: array
          maxItems: 500
          minItems: 1
          items:
            type: string
        deadline:
          type: string
          format: date
    OidcDiagnosis:
      type: object
      required:
      - problem
      - detail
      properties:
        problem:
          anyOf:
          - $ref: "#/components/schemas/OidcProblem"
          - type: "null"
        detail:
          type:
          - string
          - "null"
    OidcProblem:
      type: string
      enum:
      - wrong_redirect
      - unreachable
      - certificate_refused
      - no_discovery
      - wrong_issuer
      - no_keys
      - client_refused
      - unexpected_answer
    OidcSetup:
      type: object
      required:
      - missing
      - issuer
      - clientId
      - redirectUri
      - allowedEmails
      - openToThePublic
      - trustsEmail
      properties:
        missing:
          type: array
          items:
            type: string
        issuer:
          type:
          - string
          - "null"
        clientId:
          type:
          - string
          - "null"
        redirectUri:
          type:
          - string
          - "null"
        allowedEmails:
          type: array
          items:
            type: string
        openToThePublic:
          type: boolean
        trustsEmail:
          type: boolean
    Outlook:
      type: object
      required:
      - cost
      - unassigned
      - payback
      - left
      properties:
        cost:
          $ref: "#/components/schemas/Figures"
        unassigned:
          $ref: "#/components/schemas/Figures"
        payback:
          $ref: "#/components/schemas/CostRange"
        left:
          $ref: "#/components/schemas/Left"
    Oversubscription:
      type: object
      required:
      - subsidyProgramId
      - name
      - maximumAmount
      - maxPayout
      - uncappedMinPayback
      - uncappedMaxPayback
      - minExcess
      - maxExcess
      properties:
        subsidyProgramId:
          type: string
        name:
          type: string
        maximumAmount:
          type: number
        maxPayout:
          type: number
        uncappedMinPayback:
          type: number
        uncappedMaxPayback:
          type: number
        minExcess:
          type: number
        maxExcess:
          type: number
    OverviewAnswer:
      type: object
      required:
      - overview
      properties:
        overview:
          $ref: "#/components/schemas/BudgetOverview"
    OwnName:
      type: object
      required:
      - displayName
      properties:
        displayName:
          type: string
          minLength: 1
          maxLength: 100
    OwnPassword:
      type: object
      required:
      - password
      properties:
        password:
          type: string
    OwnerType:
      type: string
      enum:
      - work_item
      - household_item
    Pagination:
      type: object
      required:
      - page
      - pageSize
      - totalItems
      - totalPages
      properties:
        page:
          type: integer
        pageSize:
          type: integer
        totalItems:
          type: integer
        totalPages:
          type: integer
    PaperlessDocument:
      type: object
      required:
      - id
      - title
      - content
      - tags
      - created
      - added
      - modified
      - correspondent
      - documentType
      - archiveSerialNumber
      - originalFileName
      - pageCount
      - searchHit
      properties:
        id:
          type: integer
        title:
          type: string
        content:
          type:
          - string
          - "null"
        tags:
          type: array
          items:
            $ref: "#/components/schemas/PaperlessTag"
        created:
          type:
          - string
          - "null"
          format: date
        added:
          type:
          - string
          - "null"
        modified:
          type:
          - string
          - "null"
        correspondent:
          type:
          - string
          - "null"
        documentType:
          type:
          - string
          - "null"
        archiveSerialNumber:
          type:
          - integer
          - "null"
        originalFileName:
          type:
          - string
          - "null"
        pageCount:
          type:
          - integer
          - "null"
        searchHit:
          anyOf:
          - $ref: "#/components/schemas/SearchHit"
          - type: "null"
    PaperlessDocumentEnvelope:
      type: object
      required:
      - document
      properties:
        document:
          $ref: "#/components/schemas/PaperlessDocument"
    PaperlessPage:
      type: object
      required:
      - documents
      - pagination
      properties:
        documents:
          type: array
          items:
            $ref: "#/components/schemas/PaperlessDocument"
        pagination:
          $ref: "#/components/schemas/Pagination"
    PaperlessSort:
      type: string
      enum:
      - created
      - added
      - modified
      - title
      - archive_serial_number
    PaperlessStatus:
      type: object
      required:
      - configured
      - reachable
      - error
      - trouble
      - paperlessUrl
      - filterTag
      properties:
        configured:
          type: boolean
        reachable:
          type: boolean
        error:
          type:
          - string
          - "null"
        trouble:
          anyOf:
          - $ref: "#/components/schemas/PaperlessTrouble"
          - type: "null"
        paperlessUrl:
          type:
          - string
          - "null"
        filterTag:
          type:
          - string
          - "null"
    PaperlessTag:
      type: object
      required:
      - id
      - name
      - color
      - documentCount
      properties:
        id:
          type: integer
        name:
          type: string
        color:
          type:
          - string
          - "null"
        documentCount:
          type: integer
    PaperlessTags:
      type: object
      required:
      - tags
      properties:
        tags:
          type: array
          items:
            $ref: "#/components/schemas/PaperlessTag"
    PaperlessTrouble:
      type: string
      enum:
      - no_connection
      - no_answer_in_time
      - certificate_refused
      - token_refused
      - viewing_forbidden
      - search_refused
      - version_refused
      - filter_tag_missing
      - unexpected_answer
    PasswordChange:
      type: object
      required:
      - currentPassword
      - newPassword
      properties:
        currentPassword:
          type: string
        newPassword:
          type: string
          minLength: 12
          maxLength: 255
    Payment:
      type: object
      required:
      - id
      - date
      - amount
      - discount
      - budgetSourceId
      - claimedOn
      - note
      - planned
      properties:
        id:
          type: string
        date:
          type: string
          format: date
        amount:
          type: number
        discount:
          type: number
        budgetSourceId:
          type:
          - string
          - "null"
        claimedOn:
          type:
          - string
          - "null"
          format: date
        note:
          type:
          - string
          - "null"
        planned:
          type: boolean
    PaymentAnswer:
      type: object
      required:
      - payment
      - invoice
      properties:
        payment:
          $ref: "#/components/schemas/Payment"
        invoice:
          $ref: "#/components/schemas/Invoice"
    PaymentPatch:
      type: object
      properties:
        date:
          type: string
          format: date
        amount:
          type: number
        discount:
          type: number
          minimum: 0
        budgetSourceId:
          type:
          - string
          - "null"
        claimedOn:
          type:
          - string
          - "null"
          format: date
        note:
          type:
          - string
          - "null"
          maxLength: 2000
        planned:
          type: boolean
    Person:
      type: object
      required:
      - id
      - displayName
      properties:
        id:
          type: string
        displayName:
          type: string
    PhaseList:
      type: object
      required:
      - phases
      properties:
        phases:
          type: array
          items:
            type: string
    Photo:
      type: object
      required:
      - id
      - entityType
      - entityId
      - originalFilename
      - mimeType
      - fileSize
      - width
      - height
      - takenAt
      - caption
      - sortOrder
      - areaId
      - markup
      - version
      - isLocked
      - createdBy
      - createdAt
      - updatedAt
      - fileUrl
      - thumbnailUrl
      - originalUrl
      properties:
        id:
          type: string
        entityType:
          $ref: "#/components/schemas/PhotoOwnerType"
        entityId:
          type: string
        originalFilename:
          type: string
        mimeType:
          type: string
        fileSize:
          type: integer
        width:
          type:
          - integer
          - "null"
        height:
          type:
          - integer
          - "null"
        takenAt:
          type:
          - string
          - "null"
          format: date-time
        caption:
          type:
          - string
          - "null"
        sortOrder:
          type: integer
        areaId:
          type:
          - string
          - "null"
        markup:
          type:
          - object
          - "null"
          additionalProperties: {}
        version:
          type:
          - string
          - "null"
        isLocked:
          type: boolean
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
        fileUrl:
          type: string
        thumbnailUrl:
          type: string
        originalUrl:
          type: string
    PhotoEnvelope:
      type: object
      required:
      - photo
      properties:
        photo:
          $ref: "#/components/schemas/Photo"
    PhotoList:
      type: object
      required:
      - photos
      properties:
        photos:
          type: array
          items:
            $ref: "#/components/schemas/Photo"
    PhotoMarkup:
      type: object
      required:
      - markup
      properties:
        markup:
          type: object
          additionalProperties: {}
    PhotoOrder:
      type: object
      required:
      - entityType
      - entityId
      - photoIds
      properties:
        entityType:
          $ref: "#/components/schemas/PhotoOwnerType"
        entityId:
          type: string
          minLength: 1
          maxLength: 36
        photoIds:
          type: array
          items:
            type: string
    PhotoOwnerType:
      type: string
      enum:
      - diary_entry
      - work_item
      - household_item
      - area
      - defect
    PhotoPatch:
      type: object
      properties:
        caption:
          type:
          - string
          - "null"
          maxLength: 2000
        areaId:
          type:
          - string
          - "null"
        sortOrder:
          type: integer
          maximum: 1000000000
          minimum: 0
    PlacedLine:
      type: object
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
      - vendorId
      - costState
      - grossAmount
      - quotedAmount
      - projectedMin
      - expectedCost
      - projectedMax
      - actualCost
      - actualCostPaid
      - vendor
      - budgetCategory
      - budgetSource
      - invoiceCount
      - invoiceLink
      - invoiceLinks
      - createdBy
      - createdAt
      - updatedAt
      - parentType
      - parentId
      - parentName
      - area
      - hasClaimedInvoice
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
        vendorId:
          type:
          - string
          - "null"
        costState:
          $ref: "#/components/schemas/CostState"
        grossAmount:
          type: number
        quotedAmount:
          type:
          - number
          - "null"
        projectedMin:
          type: number
        expectedCost:
          type: number
        projectedMax:
          type: number
        actualCost:
          type: number
        actualCostPaid:
          type: number
        workItemId:
          type: string
        householdItemId:
          type: string
        vendor:
          anyOf:
          - $ref: "#/components/schemas/VendorRef"
          - type: "null"
        budgetCategory:
          anyOf:
          - $ref: "#/components/schemas/Category"
          - type: "null"
        budgetSource:
          anyOf:
          - $ref: "#/components/schemas/SourceRef"
          - type: "null"
        invoiceCount:
          type: integer
        invoiceLink:
          anyOf:
          - $ref: "#/components/schemas/InvoiceLink"
          - type: "null"
        invoiceLinks:
          type: array
          items:
            $ref: "#/components/schemas/InvoiceLink"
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
        parentType:
          $ref: "#/components/schemas/OwnerType"
        parentId:
          type: string
        parentName:
          type: string
        area:
          anyOf:
          - $ref: "#/components/schemas/AreaRef"
          - type: "null"
        hasClaimedInvoice:
          type: boolean
    Predecessor:
      type: object
      required:
      - id
      - title
      - status
      - endDate
      - area
      properties:
        id:
          type: string
        title:
          type: string
        status:
          anyOf:
          - $ref: "#/components/schemas/WorkStatus"
          - type: "null"
        endDate:
          type: string
          format: date
        area:
          anyOf:
          - $ref: "#/components/schemas/AreaRef"
          - type: "null"
    PredecessorId:
      type: object
      required:
      - predecessorType
      - predecessorId
      properties:
        predecessorType:
          $ref: "#/components/schemas/PredecessorType"
        predecessorId:
          type: string
          minLength: 1
          maxLength: 100
    PredecessorType:
      type: string
      enum:
      - work_item
      - milestone
    Preference:
      type: object
      required:
      - key
      - value
      - updatedAt
      properties:
        key:
          type: string
        value:
          type: string
        updatedAt:
          type: string
          format: date-time
    PreferenceChange:
      type: object
      required:
      - key
      - value
      properties:
        key:
          type: string
          minLength: 1
          maxLength: 100
        value:
          type: string
    PreferenceEnvelope:
      type: object
      required:
      - preference
      properties:
        preference:
          $ref: "#/components/schemas/Preference"
    PreferenceList:
      type: object
      required:
      - preferences
      properties:
        preferences:
          type: array
          items:
            $ref: "#/components/schemas/Preference"
    Preview:
      type: object
      required:
      - previousFinish
      - finish
      - moved
      - milestones
      - reasons
      properties:
        previousFinish:
          type:
          - string
          - "null"
          format: date
        finish:
          type:
          - string
          - "null"
          format: date
        moved:
          type: array
          items:
            $ref: "#/components/schemas/MovedItem"
        milestones:
          type: array
          items:
            $ref: "#/components/schemas/MilestoneShift"
        reasons:
          type: array
          items:
            $ref: "#/components/schemas/DateReason"
    PreviewRequest:
      type: object
      required:
      - changes
      properties:
        changes:
          type: array
          maxItems: 1000
          minItems: 0
          items:
            $ref: "#/components/schemas/TimingChange"
        calendar:
          anyOf:
          - $ref: "#/components/schemas/NewCalendar"
          - type: "null"
        link:
          $ref: "#/components/schemas/TrialLink"
    Problem:
      type: object
      required:
      - code
      - message
      properties:
        code:
          type: string
        message:
          type: string
        details:
          $ref: "#/components/schemas/ErrorDetails"
    ProgramChoice:
      type: object
      required:
      - subsidyProgramId
      properties:
        subsidyProgramId:
          type: string
          minLength: 1
    ProgramPayback:
      type: object
      required:
      - subsidyProgramId
      - name
      - reductionType
      - reductionValue
      - minPayback
      - expectedPayback
      - maxPayback
      properties:
        subsidyProgramId:
          type: string
        name:
          type: string
        reductionType:
          $ref: "#/components/schemas/ReductionType"
        reductionValue:
          type: number
        minPayback:
          type: number
        expectedPayback:
          type: number
        maxPayback:
          type: number
    PublicConfig:
      type: object
      required:
      - currency
      properties:
        currency:
          type: string
    PublicHoliday:
      type: object
      required:
      - date
      - name
      properties:
        date:
          type: string
          format: date
        name:
          type: string
    ReasonChain:
      type: object
      required:
      - chain
      properties:
        chain:
          type: array
          items:
            $ref: "#/components/schemas/DateReason"
    RecordKind:
      type: string
      enum:
      - area
      - trade
      - vendor
      - contact
      - work_item
      - note
      - subtask
      - milestone
      - household_category
      - household_item
      - baseline
      - budget_category
      - budget_source
      - budget_line
      - invoice
      - itemisation
      - payment
      - subsidy_program
      - diary_entry
      - defect
      - photo
      - attachment
      - document_link
      - pdf_export
    RecordType:
      type: string
      enum:
      - area
      - budget_category
      - budget_source
      - defect
      - diary_entry
      - household_item
      - invoice
      - milestone
      - subsidy_program
      - vendor
      - work_item
    RecoveryCodes:
      type: object
      required:
      - recoveryCodes
      properties:
        recoveryCodes:
          type: array
          items:
            type: string
    ReductionType:
      type: string
      enum:
      - percentage
      - fixed
    Region:
      type: object
      required:
      - code
      - name
      properties:
        code:
          type: string
        name:
          type: string
    RegionList:
      type: object
      required:
      - regions
      properties:
        regions:
          type: array
          items:
            $ref: "#/components/schemas/Region"
    Remark:
      type: string
      enum:
      - unknown_migration
      - vat_perhaps_twice
      - line_without_item
      - address_changed
      - circle_opened
      - itemisation_cut
      - name_changed
      - date_changed
      - value_changed
      - made_net
      - built_in_restored
      - status_follows_payments
      - progress_invoice_made
      - credit_note_made
      - draft_saved
      - rescheduled
      - photo_file
      - marked_up_file
      - owner_gone
      - refused
      - entry_details
      - purchase_note
      - orientation
      - photo_orientation
      - document_type
      - net_lines
      - quotations
      - unitemised
      - own_funds
      - claimed
      - refunds
      - subsidies
      - subsidy_without_category
    ReportPart:
      type: string
      enum:
      - to_check
      - changed
      - left_out
      - totals
    ResetAccount:
      type: object
      required:
      - email
      properties:
        email:
          type: string
    ResetLink:
      type: object
      required:
      - url
      - expiresAt
      - mail
      properties:
        url:
          type: string
        expiresAt:
          type: string
          format: date-time
        mail:
          $ref: "#/components/schemas/MailOutcome"
    RestoreBegun:
      type: object
      required:
      - message
      properties:
        message:
          type: string
    RestoreObstacle:
      type: string
      enum:
      - other_end_gone
      - cycle
      - name_taken
      - no_room
    RestoreProblem:
      type: object
      required:
      - code
      - name
      properties:
        code:
          $ref: "#/components/schemas/RestoreObstacle"
        name:
          type:
          - string
          - "null"
    Restored:
      type: object
      required:
      - entityType
      - entityId
      - problems
      properties:
        entityType:
          $ref: "#/components/schemas/RecordKind"
        entityId:
          type: string
        problems:
          type: array
          items:
            $ref: "#/components/schemas/RestoreProblem"
    ResultParent:
      type: object
      required:
      - type
      - id
      - title
      properties:
        type:
          $ref: "#/components/schemas/RecordType"
        id:
          type: string
        title:
          type:
          - string
          - "null"
    Role:
      type: string
      enum:
      - admin
      - member
      - viewer
      - contractor
    ScheduleMode:
      type: string
      enum:
      - full
      - cascade
    ScheduleReport:
      type: object
      required:
      - scheduledItems
      - criticalPath
      - warnings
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
    ScheduleRequest:
      type: object
      required:
      - mode
      properties:
        mode:
          $ref: "#/components/schemas/ScheduleMode"
        anchorWorkItemId:
          type:
          - string
          - "null"
    ScheduleWarning:
      type: object
      required:
      - workItemId
      - type
      - message
      properties:
        workItemId:
          type: string
        type:
          $ref: "#/components/schemas/WarningType"
        message:
          type: string
    ScheduledItem:
      type: object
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
    SearchHit:
      type: object
      required:
      - score
      - highlights
      - rank
      properties:
        score:
          type: number
        highlights:
          type: string
        rank:
          type: integer
    SearchKind:
      type: string
      enum:
      - work_item
      - vendor
      - invoice
      - defect
      - milestone
      - household_item
      - budget_line
      - contact
      - budget_source
      - subsidy_program
      - diary_entry
      - note
      - subtask
      - payment
      - attachment
      - photo
      - area
      - trade
      - budget_category
      - household_category
      - baseline
    SearchResult:
      type: object
      required:
      - kind
      - id
      - title
      - excerpt
      - amount
      - date
      - parent
      properties:
        kind:
          $ref: "#/components/schemas/SearchKind"
        id:
          type: string
        title:
          type:
          - string
          - "null"
        excerpt:
          type:
          - string
          - "null"
        amount:
          type:
          - number
          - "null"
        date:
          type:
          - string
          - "null"
          format: date
        parent:
          anyOf:
          - $ref: "#/components/schemas/ResultParent"
          - type: "null"
    SearchResults:
      type: object
      required:
      - results
      properties:
        results:
          type: array
          items:
            $ref: "#/components/schemas/SearchResult"
    SecondStep:
      type: object
      required:
      - challenge
      - code
      properties:
        challenge:
          type: string
        code:
          type: string
    SelectableList:
      type: string
      enum:
      - budget
      - vendors
      - defects
    Settings:
      type: object
      required:
      - projectName
      - ownerName
      - address
      - timeZone
      - vatRate
      - calendar
      properties:
        projectName:
          type: string
        ownerName:
          type:
          - string
          - "null"
        address:
          type:
          - string
          - "null"
        timeZone:
          type: string
        vatRate:
          type: number
        calendar:
          anyOf:
          - $ref: "#/components/schemas/SiteCalendar"
          - type: "null"
    SettingsPatch:
      type: object
      properties:
        projectName:
          type: string
          minLength: 1
          maxLength: 200
        ownerName:
          type:
          - string
          - "null"
          maxLength: 200
        address:
          type:
          - string
          - "null"
          maxLength: 500
        timeZone:
          type: string
        vatRate:
          type: number
          maximum: 100
          minimum: 0
        calendar:
          anyOf:
          - $ref: "#/components/schemas/CalendarPatch"
          - type: "null"
    Severity:
      type: string
      enum:
      - low
      - medium
      - high
      - critical
    SiteCalendar:
      type: object
      required:
      - workingDays
      - holidayRegion
      - closures
      properties:
        workingDays:
          type: array
          items:
            type: integer
        holidayRegion:
          type:
          - string
          - "null"
        closures:
          type: array
          items:
            $ref: "#/components/schemas/Closure"
    Snooze:
      type: object
      required:
      - key
      - until
      properties:
        key:
          type: string
          minLength: 1
          maxLength: 200
        until:
          type: string
          format: date
    SortOrder:
      type: string
      enum:
      - asc
      - desc
    Source:
      type: object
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
      - expectedAmount
      - projectedMaxAmount
      - paidAmount
      - claimedAmount
      - unclaimedAmount
      - actualAvailableAmount
      - leftAmount
      - reference
      - contactAddress
      - commitmentRate
      - commitmentFrom
      - commitmentInterest
      - createdBy
      - createdAt
      - updatedAt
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
        expectedAmount:
          type: number
        projectedMaxAmount:
          type: number
        paidAmount:
          type: number
        claimedAmount:
          type: number
        unclaimedAmount:
          type: number
        actualAvailableAmount:
          type: number
        leftAmount:
          type: number
        reference:
          type:
          - string
          - "null"
        contactAddress:
          type:
          - string
          - "null"
        commitmentRate:
          type:
          - number
          - "null"
        commitmentFrom:
          type:
          - string
          - "null"
          format: date
        commitmentInterest:
          anyOf:
          - $ref: "#/components/schemas/CommitmentInterest"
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
    SourceAnswer:
      type: object
      required:
      - budgetSource
      properties:
        budgetSource:
          $ref: "#/components/schemas/Source"
    SourceLineLists:
      type: object
      required:
      - workItemLines
      - householdItemLines
      properties:
        workItemLines:
          type: array
          items:
            $ref: "#/components/schemas/PlacedLine"
        householdItemLines:
          type: array
          items:
            $ref: "#/components/schemas/PlacedLine"
    SourceList:
      type: object
      required:
      - budgetSources
      properties:
        budgetSources:
          type: array
          items:
            $ref: "#/components/schemas/Source"
    SourceMonth:
      type: object
      required:
      - budgetSourceId
      - amount
      - left
      properties:
        budgetSourceId:
          type: string
        amount:
          type: number
        left:
          type: number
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
          maximum: 100
          minimum: 0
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
        reference:
          type:
          - string
          - "null"
          maxLength: 200
        contactAddress:
          type:
          - string
          - "null"
          maxLength: 500
        commitmentRate:
          type:
          - number
          - "null"
          maximum: 100
          minimum: 0
        commitmentFrom:
          type:
          - string
          - "null"
          format: date
    SourcePayment:
      type: object
      required:
      - id
      - invoiceId
      - invoiceNumber
      - vendorId
      - vendorName
      - date
      - amount
      - paymentAmount
      - claimedOn
      properties:
        id:
          type: string
        invoiceId:
          type: string
        invoiceNumber:
          type:
          - string
          - "null"
        vendorId:
          type: string
        vendorName:
          type: string
        date:
          type: string
          format: date
        amount:
          type: number
        paymentAmount:
          type: number
        claimedOn:
          type:
          - string
          - "null"
          format: date
    SourcePaymentList:
      type: object
      required:
      - payments
      properties:
        payments:
          type: array
          items:
            $ref: "#/components/schemas/SourcePayment"
    SourceRef:
      type: object
      required:
      - id
      - name
      - sourceType
      properties:
        id:
          type: string
        name:
          type: string
        sourceType:
          $ref: "#/components/schemas/SourceType"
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
    SplitPart:
      type: object
      required:
      - budgetLineId
      - itemizedAmount
      properties:
        budgetLineId:
          type: string
        itemizedAmount:
          type: number
    StartCause:
      type: string
      enum:
      - happened
      - link
      - start_after
      - today
      - planned
    StatusTallies:
      type: object
      required:
      - pending
      - paid
      - claimed
      - quotation
      properties:
        pending:
          $ref: "#/components/schemas/Tally"
        paid:
          $ref: "#/components/schemas/Tally"
        claimed:
          $ref: "#/components/schemas/Tally"
        quotation:
          $ref: "#/components/schemas/Tally"
    SubsidisedItem:
      type: object
      required:
      - type
      - id
      - name
      - payback
      properties:
        type:
          $ref: "#/components/schemas/OwnerType"
        id:
          type: string
        name:
          type: string
        payback:
          $ref: "#/components/schemas/CostRange"
    SubsidyProgram:
      type: object
      required:
      - id
      - name
      - description
      - eligibility
      - reductionType
      - reductionValue
      - maximumAmount
      - applicationStatus
      - applicationDeadline
      - notes
      - applicableCategories
      - payback
      - excess
      - items
      - createdBy
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        name:
          type: string
        description:
          type:
          - string
          - "null"
        eligibility:
          type:
          - string
          - "null"
        reductionType:
          $ref: "#/components/schemas/ReductionType"
        reductionValue:
          type: number
        maximumAmount:
          type:
          - number
          - "null"
        applicationStatus:
          $ref: "#/components/schemas/ApplicationStatus"
        applicationDeadline:
          type:
          - string
          - "null"
          format: date
        notes:
          type:
          - string
          - "null"
        applicableCategories:
          type: array
          items:
            $ref: "#/components/schemas/Category"
        payback:
          $ref: "#/components/schemas/CostRange"
        excess:
          $ref: "#/components/schemas/CostRange"
        items:
          type: array
          items:
            $ref: "#/components/schemas/SubsidisedItem"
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
    SubsidyProgramAnswer:
      type: object
      required:
      - subsidyProgram
      properties:
        subsidyProgram:
          $ref: "#/components/schemas/SubsidyProgram"
    SubsidyProgramList:
      type: object
      required:
      - subsidyPrograms
      properties:
        subsidyPrograms:
          type: array
          items:
            $ref: "#/components/schemas/SubsidyProgram"
    SubsidyProgramPatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        description:
          type:
          - string
          - "null"
          maxLength: 10000
        eligibility:
          type:
          - string
          - "null"
          maxLength: 10000
        reductionType:
          $ref: "#/components/schemas/ReductionType"
        reductionValue:
          type: number
          exclusiveMinimum: 0
          maximum: 1000000000000
        maximumAmount:
          type:
          - number
          - "null"
          exclusiveMinimum: 0
        applicationStatus:
          $ref: "#/components/schemas/ApplicationStatus"
        applicationDeadline:
          type:
          - string
          - "null"
          format: date
        notes:
          type:
          - string
          - "null"
          maxLength: 10000
        categoryIds:
          type: array
          items:
            type: string
    SubsidySummary:
      type: object
      required:
      - minTotalPayback
      - totalReductions
      - maxTotalPayback
      - activeSubsidyCount
      - oversubscribedSubsidies
      properties:
        minTotalPayback:
          type: number
        totalReductions:
          type: number
        maxTotalPayback:
          type: number
        activeSubsidyCount:
          type: integer
        oversubscribedSubsidies:
          type: array
          items:
            $ref: "#/components/schemas/Oversubscription"
    Subtask:
      type: object
      required:
      - id
      - title
      - isCompleted
      - sortOrder
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        title:
          type: string
        isCompleted:
          type: boolean
        sortOrder:
          type: integer
        createdAt:
          type: string
          format: date-time
        updatedAt:
          type: string
          format: date-time
    SubtaskList:
      type: object
      required:
      - subtasks
      properties:
        subtasks:
          type: array
          items:
            $ref: "#/components/schemas/Subtask"
    SubtaskOrder:
      type: object
      required:
      - subtaskIds
      properties:
        subtaskIds:
          type: array
          maxItems: 1000
          minItems: 1
          items:
            type: string
    SubtaskPatch:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 500
        isCompleted:
          type: boolean
        sortOrder:
          type: integer
          minimum: 0
    Syntax:
      type: string
      enum:
      - ubl_invoice
      - ubl_credit_note
      - cii
      - zugferd_1
    TableColumn:
      type: object
      required:
      - header
      - field
      properties:
        header:
          type: string
        field:
          type:
          - string
          - "null"
    TableField:
      type: object
      required:
      - name
      - type
      - required
      - en
      - de
      properties:
        name:
          type: string
        type:
          $ref: "#/components/schemas/FieldType"
        required:
          type: boolean
        en:
          type: string
        de:
          type: string
    TableFormat:
      type: string
      enum:
      - csv
      - xlsx
    TableImportResult:
      type: object
      required:
      - columns
      - rows
      - created
      - warnings
      - duplicates
      - newNames
      properties:
        columns:
          type: array
          items:
            $ref: "#/components/schemas/TableColumn"
        rows:
          type: array
          items:
            $ref: "#/components/schemas/ImportedRow"
        created:
          type: integer
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/ImportProblem"
        duplicates:
          type: array
          items:
            $ref: "#/components/schemas/DuplicateRow"
        newNames:
          type: array
          items:
            $ref: "#/components/schemas/NewName"
    TablePreview:
      type: object
      required:
      - kind
      - sheet
      - sheets
      - columns
      - fields
      - rows
      - rowCount
      - problems
      - problemCount
      - warnings
      - duplicates
      - duplicateCount
      - newNames
      - newNameCount
      properties:
        kind:
          type: string
        sheet:
          type:
          - string
          - "null"
        sheets:
          type: array
          items:
            type: string
        columns:
          type: array
          items:
            $ref: "#/components/schemas/TableColumn"
        fields:
          type: array
          items:
            $ref: "#/components/schemas/TableField"
        rows:
          type: array
          items:
            $ref: "#/components/schemas/ImportedRow"
        rowCount:
          type: integer
        problems:
          type: array
          items:
            $ref: "#/components/schemas/ImportProblem"
        problemCount:
          type: integer
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/ImportProblem"
        duplicates:
          type: array
          items:
            $ref: "#/components/schemas/DuplicateRow"
        duplicateCount:
          type: integer
        newNames:
          type: array
          items:
            $ref: "#/components/schemas/NewName"
        newNameCount:
          type: integer
    TableProgress:
      type: object
      required:
      - stage
      - done
      - total
      properties:
        stage:
          $ref: "#/components/schemas/ImportStage"
        done:
          type: integer
        total:
          type: integer
    TableSelection:
      type: object
      required:
      - kind
      - ids
      - format
      - locale
      properties:
        kind:
          $ref: "#/components/schemas/SelectableList"
        ids:
          type: array
          maxItems: 50000
          minItems: 0
          items:
            type: string
        format:
          $ref: "#/components/schemas/TableFormat"
        locale:
          $ref: "#/components/schemas/Language"
    Tally:
      type: object
      required:
      - count
      - totalAmount
      properties:
        count:
          type: integer
        totalAmount:
          type: number
    TemplateApplied:
      type: object
      required:
      - workItemCount
      - budgetLineCount
      - finish
      properties:
        workItemCount:
          type: integer
        budgetLineCount:
          type: integer
        finish:
          type: string
          format: date
    TemplateList:
      type: object
      required:
      - templates
      properties:
        templates:
          type: array
          items:
            $ref: "#/components/schemas/TemplateSummary"
    TemplateSummary:
      type: object
      required:
      - id
      - name
      - description
      - phases
      - workItemCount
      - purchaseCount
      properties:
        id:
          type: string
        name:
          type: string
        description:
          type: string
        phases:
          type: array
          items:
            type: string
        workItemCount:
          type: integer
        purchaseCount:
          type: integer
    TemplateUse:
      type: object
      properties:
        startOn:
          type:
          - string
          - "null"
          format: date
        totalAmount:
          type:
          - number
          - "null"
          exclusiveMinimum: 0
        budgetSourceId:
          type: string
        costGroups:
          type: boolean
        locale:
          $ref: "#/components/schemas/Language"
    Timeline:
      type: object
      required:
      - workItems
      - dependencies
      - criticalPath
      - dateRange
      - milestones
      - householdItems
      - today
      - finish
      - calendar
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
        milestones:
          type: array
          items:
            $ref: "#/components/schemas/TimelineMilestone"
        householdItems:
          type: array
          items:
            $ref: "#/components/schemas/TimelineDelivery"
        today:
          type: string
          format: date
        finish:
          type:
          - string
          - "null"
          format: date
        calendar:
          anyOf:
          - $ref: "#/components/schemas/SiteCalendar"
          - type: "null"
    TimelineDelivery:
      type: object
      required:
      - id
      - name
      - category
      - status
      - targetDeliveryDate
      - earliestDeliveryDate
      - latestDeliveryDate
      - actualDeliveryDate
      - isLate
      - dependencyIds
      properties:
        id:
          type: string
        name:
          type: string
        category:
          type: string
        status:
          $ref: "#/components/schemas/HouseholdStatus"
        targetDeliveryDate:
          type:
          - string
          - "null"
          format: date
        earliestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        latestDeliveryDate:
          type:
          - string
          - "null"
          format: date
        actualDeliveryDate:
          type:
          - string
          - "null"
          format: date
        isLate:
          type: boolean
        dependencyIds:
          type: array
          items:
            $ref: "#/components/schemas/PredecessorId"
    TimelineItem:
      type: object
      required:
      - id
      - title
      - status
      - startDate
      - endDate
      - actualStartDate
      - actualEndDate
      - durationDays
      - elapsed
      - phase
      - assignedUser
      - assignedVendor
      - area
      - startAfter
      - startBefore
      - totalFloat
      - latestFinishDate
      - requiredMilestoneIds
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
        elapsed:
          type: boolean
        phase:
          type:
          - string
          - "null"
        assignedUser:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        assignedVendor:
          anyOf:
          - $ref: "#/components/schemas/VendorRef"
          - type: "null"
        area:
          anyOf:
          - $ref: "#/components/schemas/AreaRef"
          - type: "null"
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
        latestFinishDate:
          type: string
          format: date
        requiredMilestoneIds:
          type: array
          items:
            type: integer
    TimelineMilestone:
      type: object
      required:
      - id
      - title
      - targetDate
      - isCompleted
      - completedAt
      - completedOn
      - color
      - projectedDate
      - workItemIds
      - isCritical
      properties:
        id:
          type: integer
        title:
          type: string
        targetDate:
          type: string
          format: date
        isCompleted:
          type: boolean
        completedAt:
          type:
          - string
          - "null"
        completedOn:
          type:
          - string
          - "null"
          format: date
        color:
          type:
          - string
          - "null"
        projectedDate:
          type:
          - string
          - "null"
          format: date
        workItemIds:
          type: array
          items:
            type: string
        isCritical:
          type: boolean
    TimingChange:
      type: object
      required:
      - workItemId
      properties:
        workItemId:
          type: string
          minLength: 1
          maxLength: 100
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
        startAfter:
          type:
          - string
          - "null"
          format: date
        durationDays:
          type:
          - integer
          - "null"
          maximum: 36500
          minimum: 0
    TotpSetup:
      type: object
      required:
      - secret
      - otpauthUrl
      - qrCode
      properties:
        secret:
          type: string
        otpauthUrl:
          type: string
        qrCode:
          type: string
    TotpStatus:
      type: object
      required:
      - enabled
      - recoveryCodesLeft
      properties:
        enabled:
          type: boolean
        recoveryCodesLeft:
          type: integer
    Trade:
      type: object
      required:
      - id
      - name
      - color
      - description
      - translationKey
      - sortOrder
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        name:
          type: string
        color:
          type:
          - string
          - "null"
        description:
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
    TradeEnvelope:
      type: object
      required:
      - trade
      properties:
        trade:
          $ref: "#/components/schemas/Trade"
    TradeList:
      type: object
      required:
      - trades
      properties:
        trades:
          type: array
          items:
            $ref: "#/components/schemas/Trade"
    TradePatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        description:
          type:
          - string
          - "null"
          maxLength: 2000
        color:
          type:
          - string
          - "null"
          pattern: "^#[0-9A-Fa-f]{6}$"
        sortOrder:
          type: integer
          minimum: 0
    TradeRef:
      type: object
      required:
      - id
      - name
      - color
      - translationKey
      properties:
        id:
          type: string
        name:
          type: string
        color:
          type:
          - string
          - "null"
        translationKey:
          type:
          - string
          - "null"
    Transfer:
      type: object
      required:
      - payee
      - iban
      - amount
      - discount
      - reference
      - giroCode
      - obstacle
      - differsFrom
      properties:
        payee:
          type: string
        iban:
          type:
          - string
          - "null"
        amount:
          type: number
        discount:
          type: number
        reference:
          type: string
        giroCode:
          type:
          - string
          - "null"
        obstacle:
          anyOf:
          - $ref: "#/components/schemas/TransferObstacle"
          - type: "null"
        differsFrom:
          type: array
          items:
            type: string
    TransferAnswer:
      type: object
      required:
      - transfer
      properties:
        transfer:
          $ref: "#/components/schemas/Transfer"
    TransferObstacle:
      type: string
      enum:
      - nothing_due
      - no_iban
      - invalid_iban
      - not_encodable
    TrashItem:
      type: object
      required:
      - id
      - entityType
      - entityId
      - title
      - belongsTo
      - amount
      - deletedBy
      - deletedAt
      properties:
        id:
          type: string
        entityType:
          $ref: "#/components/schemas/RecordKind"
        entityId:
          type: string
        title:
          type:
          - string
          - "null"
        belongsTo:
          type:
          - string
          - "null"
        amount:
          type:
          - number
          - "null"
        deletedBy:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        deletedAt:
          type: string
          format: date-time
    TrashPage:
      type: object
      required:
      - items
      - pagination
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/TrashItem"
        pagination:
          $ref: "#/components/schemas/Pagination"
    TrialLink:
      type: object
      required:
      - predecessorId
      - successorId
      properties:
        predecessorId:
          type: string
          minLength: 1
          maxLength: 100
        successorId:
          type: string
          minLength: 1
          maxLength: 100
    Unassigned:
      type: object
      required:
      - figures
      - invoices
      properties:
        figures:
          $ref: "#/components/schemas/Figures"
        invoices:
          type: array
          items:
            $ref: "#/components/schemas/UnassignedInvoice"
    UnassignedInvoice:
      type: object
      required:
      - invoiceId
      - invoiceNumber
      - vendorName
      - date
      - figures
      properties:
        invoiceId:
          type: string
        invoiceNumber:
          type:
          - string
          - "null"
        vendorName:
          type: string
        date:
          type: string
          format: date
        figures:
          $ref: "#/components/schemas/Figures"
    Urgency:
      type: string
      enum:
      - last_chance
      - overdue
      - soon
    User:
      type: object
      required:
      - id
      - email
      - displayName
      - role
      - vendorId
      - authProvider
      - twoFactorEnabled
      - createdAt
      - updatedAt
      - deactivatedAt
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
        twoFactorEnabled:
          type: boolean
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
    UserEnvelope:
      type: object
      required:
      - user
      properties:
        user:
          $ref: "#/components/schemas/User"
    UserList:
      type: object
      required:
      - users
      properties:
        users:
          type: array
          items:
            $ref: "#/components/schemas/User"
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
        vendorId:
          type:
          - string
          - "null"
    UserRef:
      type: object
      required:
      - id
      - displayName
      - email
      properties:
        id:
          type: string
        displayName:
          type: string
        email:
          type: string
    Vendor:
      type: object
      required:
      - id
      - name
      - trade
      - phone
      - email
      - address
      - notes
      - createdBy
      - createdAt
      - updatedAt
      properties:
        id:
          type: string
        name:
          type: string
        trade:
          anyOf:
          - $ref: "#/components/schemas/TradeRef"
          - type: "null"
        phone:
          type:
          - string
          - "null"
        email:
          type:
          - string
          - "null"
        address:
          type:
          - string
          - "null"
        notes:
          type:
          - string
          - "null"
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
    VendorChoice:
      type: object
      required:
      - vendorId
      properties:
        vendorId:
          type: string
          minLength: 1
    VendorDetail:
      type: object
      required:
      - id
      - name
      - trade
      - phone
      - email
      - address
      - notes
      - createdBy
      - createdAt
      - updatedAt
      - invoiceCount
      - quotedAmount
      - billedAmount
      - paidAmount
      - outstandingBalance
      - acceptedOn
      - warrantyMonths
      - warrantyEndsOn
      - contacts
      properties:
        id:
          type: string
        name:
          type: string
        trade:
          anyOf:
          - $ref: "#/components/schemas/TradeRef"
          - type: "null"
        phone:
          type:
          - string
          - "null"
        email:
          type:
          - string
          - "null"
        address:
          type:
          - string
          - "null"
        notes:
          type:
          - string
          - "null"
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
        invoiceCount:
          type: integer
        quotedAmount:
          type: number
        billedAmount:
          type: number
        paidAmount:
          type: number
        outstandingBalance:
          type: number
        acceptedOn:
          type:
          - string
          - "null"
          format: date
        warrantyMonths:
          type: integer
        warrantyEndsOn:
          type:
          - string
          - "null"
          format: date
        contacts:
          type: array
          items:
            $ref: "#/components/schemas/Contact"
    VendorDetailEnvelope:
      type: object
      required:
      - vendor
      properties:
        vendor:
          $ref: "#/components/schemas/VendorDetail"
    VendorEnvelope:
      type: object
      required:
      - vendor
      properties:
        vendor:
          $ref: "#/components/schemas/Vendor"
    VendorPage:
      type: object
      required:
      - vendors
      - pagination
      properties:
        vendors:
          type: array
          items:
            $ref: "#/components/schemas/Vendor"
        pagination:
          $ref: "#/components/schemas/Pagination"
    VendorPatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        tradeId:
          type:
          - string
          - "null"
        phone:
          type:
          - string
          - "null"
          maxLength: 50
        email:
          type:
          - string
          - "null"
          format: email
          maxLength: 255
        address:
          type:
          - string
          - "null"
          maxLength: 500
        notes:
          type:
          - string
          - "null"
          maxLength: 10000
        acceptedOn:
          type:
          - string
          - "null"
          format: date
        warrantyMonths:
          type: integer
          maximum: 360
          minimum: 1
    VendorRef:
      type: object
      required:
      - id
      - name
      - trade
      properties:
        id:
          type: string
        name:
          type: string
        trade:
          anyOf:
          - $ref: "#/components/schemas/TradeRef"
          - type: "null"
    VendorSort:
      type: string
      enum:
      - name
      - trade
      - created_at
      - updated_at
    WaitingDeliveries:
      type: object
      required:
      - householdItems
      properties:
        householdItems:
          type: array
          items:
            $ref: "#/components/schemas/HouseholdRef"
    WaitingWork:
      type: object
      required:
      - id
      - title
      properties:
        id:
          type: string
        title:
          type: string
    WaitingWorkList:
      type: object
      required:
      - dependentWorkItems
      properties:
        dependentWorkItems:
          type: array
          items:
            $ref: "#/components/schemas/WaitingWork"
    WarningType:
      type: string
      enum:
      - no_duration
      - start_before_violated
    WorkDriver:
      type: object
      required:
      - id
      - title
      - vendor
      - durationDays
      - pessimisticDays
      - chanceCritical
      - addedDays
      - nextStep
      properties:
        id:
          type: string
        title:
          type: string
        vendor:
          anyOf:
          - $ref: "#/components/schemas/VendorRef"
          - type: "null"
        durationDays:
          type: integer
        pessimisticDays:
          type: integer
        chanceCritical:
          type: number
        addedDays:
          type: number
        nextStep:
          $ref: "#/components/schemas/WorkStep"
    WorkDuration:
      type: object
      required:
      - durationDays
      properties:
        durationDays:
          type: integer
    WorkExperience:
      type: object
      required:
      - count
      - plannedDays
      - actualDays
      - factor
      properties:
        count:
          type: integer
        plannedDays:
          type: integer
        actualDays:
          type: integer
        factor:
          type:
          - number
          - "null"
    WorkItem:
      type: object
      required:
      - id
      - title
      - status
      - startDate
      - endDate
      - actualStartDate
      - actualEndDate
      - durationDays
      - elapsed
      - phase
      - assignedUser
      - assignedVendor
      - area
      - description
      - optimisticDays
      - pessimisticDays
      - startAfter
      - startBefore
      - createdBy
      - subtasks
      - dependencies
      - budgets
      - createdAt
      - updatedAt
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
        elapsed:
          type: boolean
        phase:
          type:
          - string
          - "null"
        assignedUser:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        assignedVendor:
          anyOf:
          - $ref: "#/components/schemas/VendorRef"
          - type: "null"
        area:
          anyOf:
          - $ref: "#/components/schemas/AreaRef"
          - type: "null"
        description:
          type:
          - string
          - "null"
        optimisticDays:
          type:
          - integer
          - "null"
        pessimisticDays:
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
        createdBy:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        subtasks:
          type: array
          items:
            $ref: "#/components/schemas/Subtask"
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
    WorkItemPage:
      type: object
      required:
      - items
      - pagination
      - filterMeta
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/WorkSummary"
        pagination:
          $ref: "#/components/schemas/Pagination"
        filterMeta:
          $ref: "#/components/schemas/WorkItemRanges"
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
          maximum: 36500
          minimum: 0
        optimisticDays:
          type:
          - integer
          - "null"
          maximum: 36500
          minimum: 0
        pessimisticDays:
          type:
          - integer
          - "null"
          maximum: 36500
          minimum: 0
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
        elapsed:
          type: boolean
        phase:
          type:
          - string
          - "null"
          maxLength: 200
        assignedUserId:
          type:
          - string
          - "null"
        assignedVendorId:
          type:
          - string
          - "null"
        areaId:
          type:
          - string
          - "null"
    WorkItemRanges:
      type: object
      required:
      - budgetLines
      properties:
        budgetLines:
          $ref: "#/components/schemas/CountRange"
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
      required:
      - workItem
      - dependencyType
      - leadLagDays
      - lagElapsed
      properties:
        workItem:
          $ref: "#/components/schemas/WorkSummary"
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
        lagElapsed:
          type: boolean
    WorkLinks:
      type: object
      required:
      - predecessors
      - successors
      properties:
        predecessors:
          type: array
          items:
            $ref: "#/components/schemas/WorkLink"
        successors:
          type: array
          items:
            $ref: "#/components/schemas/WorkLink"
    WorkMilestones:
      type: object
      required:
      - required
      - linked
      properties:
        required:
          type: array
          items:
            $ref: "#/components/schemas/MilestoneRef"
        linked:
          type: array
          items:
            $ref: "#/components/schemas/MilestoneRef"
    WorkStatus:
      type: string
      enum:
      - not_started
      - in_progress
      - completed
    WorkStep:
      type: string
      enum:
      - find_a_firm
      - confirm_duration
      - check_progress
      - keep_in_touch
    WorkSummary:
      type: object
      required:
      - id
      - title
      - status
      - startDate
      - endDate
      - actualStartDate
      - actualEndDate
      - durationDays
      - elapsed
      - phase
      - assignedUser
      - assignedVendor
      - area
      - budgetLineCount
      - createdAt
      - updatedAt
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
        elapsed:
          type: boolean
        phase:
          type:
          - string
          - "null"
        assignedUser:
          anyOf:
          - $ref: "#/components/schemas/UserRef"
          - type: "null"
        assignedVendor:
          anyOf:
          - $ref: "#/components/schemas/VendorRef"
          - type: "null"
        area:
          anyOf:
          - $ref: "#/components/schemas/AreaRef"
          - type: "null"
        budgetLineCount:
          type: integer
        createdAt:
          type: string
          format: date-time
        updatedAt:
          type: string
          format: date-time
    WorkVendorList:
      type: object
      required:
      - vendors
      properties:
        vendors:
          type: array
          items:
            $ref: "#/components/schemas/Vendor"
    WrittenClaim:
      type: object
      required:
      - letter
      - gaps
      properties:
        letter:
          $ref: "#/components/schemas/Export"
        gaps:
          type: array
          items:
            $ref: "#/components/schemas/EnclosureGap"
  securitySchemes:
    login:
      type: apiKey
      in: cookie
      name: cornerstone_session
    token:
      type: http
      scheme: bearer
paths:
  /api/archive:
    get:
      operationId: Archive_download
      responses:
        "200":
          description: The file
          content:
            application/gzip:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Download
      tags:
      - Archive
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
  /api/areas:
    get:
      operationId: Area_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AreaList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Area
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: search
        in: query
        required: false
        schema:
          type: string
    post:
      operationId: Area_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AreaEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Area
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewArea"
  /api/areas/{id}:
    patch:
      operationId: Area_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AreaEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Area
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/AreaPatch"
    get:
      operationId: Area_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AreaEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Area
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: Area_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Area
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/attachments:
    get:
      operationId: Attachment_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AttachmentList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Attachment
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: entityType
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/RecordType"
      - name: entityId
        in: query
        required: true
        schema:
          type: string
          minLength: 1
          maxLength: 36
    post:
      operationId: Attachment_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AttachmentEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Attachment
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf:
              - type: object
                required:
                - file
                properties:
                  file:
                    type: string
                    format: binary
              - $ref: "#/components/schemas/AttachmentOwner"
  /api/attachments/all:
    get:
      operationId: Attachment_all
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AttachmentPage"
        default:
          $ref: "#/components/responses/Error"
      summary: All
      tags:
      - Attachment
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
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
          maximum: 100
          minimum: 1
      - name: q
        in: query
        required: false
        schema:
          type: string
      - name: entityType
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/RecordType"
      - name: sortOrder
        in: query
        required: false
        description: By default desc
        schema:
          $ref: "#/components/schemas/SortOrder"
  /api/attachments/{id}:
    patch:
      operationId: Attachment_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AttachmentEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Attachment
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/AttachmentPatch"
    get:
      operationId: Attachment_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AttachmentEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Attachment
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: Attachment_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Attachment
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/attachments/{id}/file:
    get:
      operationId: Attachment_file
      responses:
        "200":
          description: The file
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            image/*:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: File
      tags:
      - Attachment
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: download
        in: query
        required: false
        description: By default false
        schema:
          type: boolean
  /api/attention:
    get:
      operationId: Attention_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AttentionList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Attention
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
  /api/attention/snoozes:
    post:
      operationId: Attention_snooze
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Snooze
      tags:
      - Attention
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Snooze"
  /api/attention/snoozes/{key}:
    delete:
      operationId: Attention_wake
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Wake
      tags:
      - Attention
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: key
        in: path
        required: true
        schema:
          type: string
  /api/audit-log:
    get:
      operationId: Audit_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AuditPage"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Audit
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: userId
        in: query
        required: false
        schema:
          type: string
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
          maximum: 100
          minimum: 1
  /api/auth/invitation/accept:
    post:
      operationId: Link_accept
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UserEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Accept
      tags:
      - Link
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Acceptance"
  /api/auth/invitation/check:
    post:
      operationId: Link_checkInvitation
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Invited"
        default:
          $ref: "#/components/responses/Error"
      summary: Check Invitation
      tags:
      - Link
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LinkToken"
  /api/auth/login:
    post:
      operationId: Auth_logIn
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LoginResult"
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
  /api/auth/login/totp:
    post:
      operationId: Auth_answerChallenge
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UserEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Answer Challenge
      tags:
      - Auth
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SecondStep"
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
  /api/auth/logout-everywhere:
    post:
      operationId: Auth_logOutEverywhere
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Log Out Everywhere
      tags:
      - Auth
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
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
  /api/auth/oidc/callback:
    get:
      operationId: OidcLogin_callback
      responses:
        "302":
          description: "To the page that was asked for, or to /login?error="
        default:
          $ref: "#/components/responses/Error"
      summary: Callback
      tags:
      - OidcLogin
      parameters:
      - name: state
        in: query
        required: false
        schema:
          type: string
      - name: error
        in: query
        required: false
        schema:
          type: string
  /api/auth/oidc/login:
    get:
      operationId: OidcLogin_login
      responses:
        "302":
          description: "To the provider, or to /login?error="
        default:
          $ref: "#/components/responses/Error"
      summary: Login
      tags:
      - OidcLogin
      parameters:
      - name: redirect
        in: query
        required: false
        schema:
          type: string
      - name: remember
        in: query
        required: false
        description: By default true
        schema:
          type: boolean
  /api/auth/password-reset:
    post:
      operationId: Link_reset
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Reset
      tags:
      - Link
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewPassword"
  /api/auth/password-reset/check:
    post:
      operationId: Link_checkReset
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResetAccount"
        default:
          $ref: "#/components/responses/Error"
      summary: Check Reset
      tags:
      - Link
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LinkToken"
  /api/auth/password-reset/request:
    post:
      operationId: Link_askForReset
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Ask For Reset
      tags:
      - Link
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ForgottenPassword"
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
  /api/backup-status:
    get:
      operationId: Archive_status
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BackupStatus"
        default:
          $ref: "#/components/responses/Error"
      summary: Status
      tags:
      - Archive
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
  /api/backups:
    get:
      operationId: Backup_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BackupList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Backup
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
    post:
      operationId: Backup_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BackupEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Backup
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
  /api/backups/upload:
    post:
      operationId: Backup_upload
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BackupEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Upload
      tags:
      - Backup
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf:
              - type: object
                required:
                - file
                properties:
                  file:
                    type: string
                    format: binary
              - $ref: "#/components/schemas/BackupUpload"
  /api/backups/{filename}:
    get:
      operationId: Backup_download
      responses:
        "200":
          description: The file
          content:
            application/gzip:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Download
      tags:
      - Backup
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: filename
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: Backup_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Backup
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: filename
        in: path
        required: true
        schema:
          type: string
  /api/backups/{filename}/restore:
    post:
      operationId: Backup_restore
      responses:
        "202":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RestoreBegun"
        default:
          $ref: "#/components/responses/Error"
      summary: Restore
      tags:
      - Backup
      security:
      - SecurityScheme:
        - people
      - login: []
      - token: []
      parameters:
      - name: filename
        in: path
        required: true
        schema:
          type: string
  /api/baselines:
    get:
      operationId: Baseline_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BaselineList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Baseline
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
    post:
      operationId: Baseline_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BaselineSummary"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Baseline
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BaselineName"
  /api/baselines/{id}:
    patch:
      operationId: Baseline_rename
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BaselineSummary"
        default:
          $ref: "#/components/responses/Error"
      summary: Rename
      tags:
      - Baseline
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/BaselineName"
    get:
      operationId: Baseline_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Baseline"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Baseline
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: Baseline_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Baseline
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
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
      - token: []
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
      - token: []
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
      - token: []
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
      - token: []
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
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/budget-lines:
    get:
      operationId: LineSearch_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LinePage"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - LineSearch
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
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
          maximum: 100
          minimum: 1
      - name: q
        in: query
        required: false
        schema:
          type: string
      - name: vendorId
        in: query
        required: false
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
      - token: []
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
      - token: []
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
      - token: []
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
      - token: []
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
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/budget-sources/{id}/budget-lines:
    get:
      operationId: SourceLines_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SourceLineLists"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - SourceLines
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/budget-sources/{id}/budget-lines/move:
    patch:
      operationId: SourceLines_move
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MovedLines"
        default:
          $ref: "#/components/responses/Error"
      summary: Move
      tags:
      - SourceLines
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/LineMove"
  /api/budget-sources/{id}/claim-letters:
    post:
      operationId: ClaimLetter_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WrittenClaim"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - ClaimLetter
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/ClaimLetterRequest"
  /api/budget-sources/{id}/payments:
    get:
      operationId: Claim_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SourcePaymentList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Claim
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/budget-sources/{id}/payments/claim:
    post:
      operationId: Claim_claim
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SourcePaymentList"
        default:
          $ref: "#/components/responses/Error"
      summary: Claim
      tags:
      - Claim
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/Claim"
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
      - token: []
      parameters:
      - name: deselectedSources
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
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
      - token: []
  /api/budget/tree:
    get:
      operationId: Report_tree
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CostTree"
        default:
          $ref: "#/components/responses/Error"
      summary: Tree
      tags:
      - Report
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: by
        in: query
        required: false
        description: By default area
        schema:
          $ref: "#/components/schemas/Grouping"
  /api/calendar/duration:
    get:
      operationId: Calendar_duration
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkDuration"
        default:
          $ref: "#/components/responses/Error"
      summary: Duration
      tags:
      - Calendar
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: from
        in: query
        required: true
        schema:
          type: string
          format: date
      - name: to
        in: query
        required: true
        schema:
          type: string
          format: date
      - name: elapsed
        in: query
        required: false
        description: By default false
        schema:
          type: boolean
  /api/calendar/holidays:
    get:
      operationId: Calendar_holidays
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HolidayList"
        default:
          $ref: "#/components/responses/Error"
      summary: Holidays
      tags:
      - Calendar
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: from
        in: query
        required: true
        schema:
          type: string
          format: date
      - name: to
        in: query
        required: true
        schema:
          type: string
          format: date
      - name: region
        in: query
        required: false
        schema:
          type: string
      - name: locale
        in: query
        required: false
        description: By default en
        schema:
          $ref: "#/components/schemas/Language"
  /api/calendar/regions:
    get:
      operationId: Calendar_regions
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RegionList"
        default:
          $ref: "#/components/responses/Error"
      summary: Regions
      tags:
      - Calendar
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: country
        in: query
        required: false
        schema:
          type: string
      - name: locale
        in: query
        required: false
        description: By default en
        schema:
          $ref: "#/components/schemas/Language"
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
  /api/defect-notices:
    post:
      operationId: Notice_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Notice
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NoticeRequest"
  /api/defects:
    get:
      operationId: Defect_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefectList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Defect
      security:
      - SecurityScheme:
        - read
        - assigned
      - login: []
      - token: []
      parameters:
      - name: vendorId
        in: query
        required: false
        schema:
          type: string
      - name: workItemId
        in: query
        required: false
        schema:
          type: string
      - name: areaId
        in: query
        required: false
        schema:
          type: string
      - name: open
        in: query
        required: false
        schema:
          type: boolean
      - name: q
        in: query
        required: false
        schema:
          type: string
    post:
      operationId: Defect_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefectEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Defect
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewDefect"
  /api/defects/mark-notified:
    post:
      operationId: Defect_markNotified
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefectList"
        default:
          $ref: "#/components/responses/Error"
      summary: Mark Notified
      tags:
      - Defect
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NotifiedDefects"
  /api/defects/{id}:
    patch:
      operationId: Defect_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefectEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Defect
      security:
      - SecurityScheme:
        - edit
        - assigned
      - login: []
      - token: []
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
              $ref: "#/components/schemas/DefectPatch"
    get:
      operationId: Defect_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefectEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Defect
      security:
      - SecurityScheme:
        - read
        - assigned
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: Defect_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Defect
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/diary-entries:
    get:
      operationId: Diary_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DiaryPage"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Diary
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: type
        in: query
        required: false
        schema:
          type: string
      - name: dateFrom
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: dateTo
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: automatic
        in: query
        required: false
        schema:
          type: boolean
      - name: q
        in: query
        required: false
        schema:
          type: string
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
        description: By default 50
        schema:
          type: integer
          maximum: 100
          minimum: 1
    post:
      operationId: Diary_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DiaryEntry"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Diary
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewDiaryEntry"
  /api/diary-entries/export:
    get:
      operationId: DiaryExport_download
      responses:
        "200":
          description: OK
          content:
            application/pdf: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Error"
      summary: Download
      tags:
      - DiaryExport
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: type
        in: query
        required: false
        schema:
          type: string
      - name: dateFrom
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: dateTo
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: automatic
        in: query
        required: false
        schema:
          type: boolean
      - name: q
        in: query
        required: false
        schema:
          type: string
      - name: locale
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/Language"
  /api/diary-entries/{entryId}/defect:
    post:
      operationId: IssueDefect_create
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefectEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - IssueDefect
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: entryId
        in: path
        required: true
        schema:
          type: string
  /api/diary-entries/{id}:
    patch:
      operationId: Diary_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DiaryEntry"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Diary
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/DiaryEntryPatch"
    get:
      operationId: Diary_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DiaryEntry"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Diary
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: Diary_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Diary
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/diary-export-jobs:
    post:
      operationId: ExportJob_start
      responses:
        "202":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExportJobEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Start
      tags:
      - ExportJob
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: type
        in: query
        required: false
        schema:
          type: string
      - name: dateFrom
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: dateTo
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: automatic
        in: query
        required: false
        schema:
          type: boolean
      - name: q
        in: query
        required: false
        schema:
          type: string
      - name: locale
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/Language"
    get:
      operationId: ExportJob_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExportJobList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - ExportJob
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
  /api/diary-export-jobs/{id}:
    delete:
      operationId: ExportJob_cancel
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Cancel
      tags:
      - ExportJob
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/document-links:
    get:
      operationId: DocumentLink_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DocumentLinkList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - DocumentLink
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: entityType
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/LinkOwner"
      - name: entityId
        in: query
        required: true
        schema:
          type: string
          minLength: 1
          maxLength: 36
    post:
      operationId: DocumentLink_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DocumentLinkEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - DocumentLink
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewDocumentLink"
  /api/document-links/all:
    get:
      operationId: DocumentLink_all
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DocumentLinkList"
        default:
          $ref: "#/components/responses/Error"
      summary: All
      tags:
      - DocumentLink
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
  /api/document-links/{id}:
    delete:
      operationId: DocumentLink_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - DocumentLink
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/events:
    get:
      operationId: Event_revisions
      responses:
        "200":
          description: "The current revision as opaque text: at once, after each change,\
            \ and every 25 seconds"
          content:
            text/event-stream:
              schema:
                type: string
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Error"
      summary: Revisions
      tags:
      - Event
      security:
      - SecurityScheme: []
      - login: []
      - token: []
  /api/exports/budget.{format}:
    get:
      operationId: TableExport_budget
      responses:
        "200":
          description: The file
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Budget
      tags:
      - TableExport
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: format
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/TableFormat"
      - name: locale
        in: query
        required: false
        description: By default en
        schema:
          $ref: "#/components/schemas/Language"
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
          maximum: 100
          minimum: 1
      - name: q
        in: query
        required: false
        schema:
          type: string
      - name: vendorId
        in: query
        required: false
        schema:
          type: string
  /api/exports/defects.{format}:
    get:
      operationId: TableExport_defects
      responses:
        "200":
          description: The file
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Defects
      tags:
      - TableExport
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: format
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/TableFormat"
      - name: locale
        in: query
        required: false
        description: By default en
        schema:
          $ref: "#/components/schemas/Language"
      - name: vendorId
        in: query
        required: false
        schema:
          type: string
      - name: workItemId
        in: query
        required: false
        schema:
          type: string
      - name: areaId
        in: query
        required: false
        schema:
          type: string
      - name: open
        in: query
        required: false
        schema:
          type: boolean
      - name: q
        in: query
        required: false
        schema:
          type: string
  /api/exports/household-items.{format}:
    get:
      operationId: TableExport_householdItems
      responses:
        "200":
          description: The file
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Household Items
      tags:
      - TableExport
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: format
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/TableFormat"
      - name: locale
        in: query
        required: false
        description: By default en
        schema:
          $ref: "#/components/schemas/Language"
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
          maximum: 100
          minimum: 1
      - name: q
        in: query
        required: false
        schema:
          type: string
      - name: status
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/HouseholdStatus"
      - name: category
        in: query
        required: false
        schema:
          type: string
      - name: vendorId
        in: query
        required: false
        schema:
          type: string
      - name: areaId
        in: query
        required: false
        schema:
          type: string
      - name: plannedCostMin
        in: query
        required: false
        schema:
          type: number
      - name: plannedCostMax
        in: query
        required: false
        schema:
          type: number
      - name: actualCostMin
        in: query
        required: false
        schema:
          type: number
      - name: actualCostMax
        in: query
        required: false
        schema:
          type: number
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
          $ref: "#/components/schemas/HouseholdSort"
      - name: sortOrder
        in: query
        required: false
        description: By default desc
        schema:
          $ref: "#/components/schemas/SortOrder"
  /api/exports/invoices.{format}:
    get:
      operationId: TableExport_invoices
      responses:
        "200":
          description: The file
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Invoices
      tags:
      - TableExport
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: format
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/TableFormat"
      - name: locale
        in: query
        required: false
        description: By default en
        schema:
          $ref: "#/components/schemas/Language"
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
          maximum: 100
          minimum: 1
      - name: q
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
      - name: status
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/InvoiceStatus"
      - name: concern
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/Concern"
      - name: vendorId
        in: query
        required: false
        schema:
          type: string
      - name: amountMin
        in: query
        required: false
        schema:
          type: number
      - name: amountMax
        in: query
        required: false
        schema:
          type: number
      - name: dateFrom
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: dateTo
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: dueDateFrom
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: dueDateTo
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: sortBy
        in: query
        required: false
        description: By default date
        schema:
          $ref: "#/components/schemas/InvoiceSort"
      - name: sortOrder
        in: query
        required: false
        description: By default desc
        schema:
          $ref: "#/components/schemas/SortOrder"
  /api/exports/project.xlsx:
    get:
      operationId: TableExport_project
      responses:
        "200":
          description: The file
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Project
      tags:
      - TableExport
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: locale
        in: query
        required: false
        description: By default en
        schema:
          $ref: "#/components/schemas/Language"
  /api/exports/schedule.xml:
    get:
      operationId: ScheduleExport_exportSchedule
      responses:
        "200":
          description: The file
          content:
            application/xml:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Export Schedule
      tags:
      - ScheduleExport
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
  /api/exports/selection:
    post:
      operationId: TableExport_selection
      responses:
        "200":
          description: The file
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Selection
      tags:
      - TableExport
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TableSelection"
  /api/exports/vendors.{format}:
    get:
      operationId: TableExport_vendors
      responses:
        "200":
          description: The file
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Vendors
      tags:
      - TableExport
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: format
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/TableFormat"
      - name: locale
        in: query
        required: false
        description: By default en
        schema:
          $ref: "#/components/schemas/Language"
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
          maximum: 100
          minimum: 1
      - name: q
        in: query
        required: false
        schema:
          type: string
      - name: tradeId
        in: query
        required: false
        schema:
          type: string
      - name: sortBy
        in: query
        required: false
        description: By default name
        schema:
          $ref: "#/components/schemas/VendorSort"
      - name: sortOrder
        in: query
        required: false
        description: By default asc
        schema:
          $ref: "#/components/schemas/SortOrder"
  /api/exports/work-items.{format}:
    get:
      operationId: TableExport_workItems
      responses:
        "200":
          description: The file
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Work Items
      tags:
      - TableExport
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: format
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/TableFormat"
      - name: locale
        in: query
        required: false
        description: By default en
        schema:
          $ref: "#/components/schemas/Language"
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
          maximum: 100
          minimum: 1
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
      - name: areaId
        in: query
        required: false
        schema:
          type: string
      - name: assignedUserId
        in: query
        required: false
        schema:
          type: string
      - name: assignedVendorId
        in: query
        required: false
        schema:
          type: string
      - name: phase
        in: query
        required: false
        schema:
          type: string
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
  /api/forecast:
    get:
      operationId: Forecast_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forecast"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Forecast
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
  /api/forecast/settings:
    patch:
      operationId: Forecast_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ForecastSettings"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Forecast
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ForecastSettingsPatch"
    get:
      operationId: Forecast_settings
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ForecastSettings"
        default:
          $ref: "#/components/responses/Error"
      summary: Settings
      tags:
      - Forecast
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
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
  /api/history:
    get:
      operationId: History_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HistoryPage"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - History
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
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
          maximum: 100
          minimum: 1
      - name: entityType
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/RecordKind"
      - name: entityId
        in: query
        required: true
        schema:
          type: string
      - name: withParts
        in: query
        required: false
        description: By default false
        schema:
          type: boolean
  /api/household-item-categories:
    get:
      operationId: HouseholdCategory_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HouseholdCategoryList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - HouseholdCategory
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
    post:
      operationId: HouseholdCategory_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HouseholdCategory"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - HouseholdCategory
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewHouseholdCategory"
  /api/household-item-categories/{id}:
    patch:
      operationId: HouseholdCategory_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HouseholdCategory"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - HouseholdCategory
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/HouseholdCategoryPatch"
    get:
      operationId: HouseholdCategory_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HouseholdCategory"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - HouseholdCategory
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: HouseholdCategory_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - HouseholdCategory
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/household-items:
    get:
      operationId: Household_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HouseholdPage"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Household
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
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
          maximum: 100
          minimum: 1
      - name: q
        in: query
        required: false
        schema:
          type: string
      - name: status
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/HouseholdStatus"
      - name: category
        in: query
        required: false
        schema:
          type: string
      - name: vendorId
        in: query
        required: false
        schema:
          type: string
      - name: areaId
        in: query
        required: false
        schema:
          type: string
      - name: plannedCostMin
        in: query
        required: false
        schema:
          type: number
      - name: plannedCostMax
        in: query
        required: false
        schema:
          type: number
      - name: actualCostMin
        in: query
        required: false
        schema:
          type: number
      - name: actualCostMax
        in: query
        required: false
        schema:
          type: number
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
          $ref: "#/components/schemas/HouseholdSort"
      - name: sortOrder
        in: query
        required: false
        description: By default desc
        schema:
          $ref: "#/components/schemas/SortOrder"
    post:
      operationId: Household_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HouseholdEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Household
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewHouseholdItem"
  /api/household-items/{id}:
    patch:
      operationId: Household_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HouseholdEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Household
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/HouseholdItemPatch"
    get:
      operationId: Household_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HouseholdEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Household
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: Household_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Household
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/household-items/{id}/budgets:
    get:
      operationId: HouseholdLine_list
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
      - HouseholdLine
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: HouseholdLine_create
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
      - HouseholdLine
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
  /api/household-items/{id}/budgets/{lineId}:
    patch:
      operationId: HouseholdLine_update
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
      - HouseholdLine
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
      operationId: HouseholdLine_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - HouseholdLine
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
  /api/household-items/{id}/dependencies:
    get:
      operationId: DeliveryDependency_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HouseholdDependencyList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - DeliveryDependency
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: DeliveryDependency_add
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HouseholdDependencyEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Add
      tags:
      - DeliveryDependency
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/PredecessorId"
  /api/household-items/{id}/dependencies/{predecessorType}/{predecessorId}:
    delete:
      operationId: DeliveryDependency_remove
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Remove
      tags:
      - DeliveryDependency
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: predecessorType
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/PredecessorType"
      - name: predecessorId
        in: path
        required: true
        schema:
          type: string
  /api/household-items/{id}/subsidies:
    get:
      operationId: HouseholdSubsidies_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LinkedProgramList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - HouseholdSubsidies
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: HouseholdSubsidies_link
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LinkedProgramAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Link
      tags:
      - HouseholdSubsidies
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/ProgramChoice"
  /api/household-items/{id}/subsidies/{programId}:
    delete:
      operationId: HouseholdSubsidies_unlink
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Unlink
      tags:
      - HouseholdSubsidies
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: programId
        in: path
        required: true
        schema:
          type: string
  /api/household-items/{id}/subsidy-payback:
    get:
      operationId: HouseholdPayback_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ItemPayback"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - HouseholdPayback
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/imports:
    post:
      operationId: TableImport_importTable
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableImportResult"
        default:
          $ref: "#/components/responses/Error"
      summary: Import Table
      tags:
      - TableImport
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf:
              - type: object
                required:
                - file
                properties:
                  file:
                    type: string
                    format: binary
              - $ref: "#/components/schemas/NewTableImport"
  /api/imports/preview:
    post:
      operationId: TableImport_preview
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TablePreview"
        default:
          $ref: "#/components/responses/Error"
      summary: Preview
      tags:
      - TableImport
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf:
              - type: object
                required:
                - file
                properties:
                  file:
                    type: string
                    format: binary
              - $ref: "#/components/schemas/NewTablePreview"
  /api/imports/progress:
    get:
      operationId: TableImport_progress
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableProgress"
        default:
          $ref: "#/components/responses/Error"
      summary: Progress
      tags:
      - TableImport
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
  /api/imports/schedule:
    post:
      operationId: ScheduleImport_importSchedule
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportedSchedule"
        default:
          $ref: "#/components/responses/Error"
      summary: Import Schedule
      tags:
      - ScheduleImport
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf:
              - type: object
                required:
                - file
                properties:
                  file:
                    type: string
                    format: binary
              - $ref: "#/components/schemas/NewScheduleImport"
  /api/invitations:
    get:
      operationId: Invitation_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvitationList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Invitation
      security:
      - SecurityScheme:
        - people
      - login: []
      - token: []
    post:
      operationId: Invitation_issue
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IssuedInvitation"
        default:
          $ref: "#/components/responses/Error"
      summary: Issue
      tags:
      - Invitation
      security:
      - SecurityScheme:
        - people
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewInvitation"
  /api/invitations/{id}:
    delete:
      operationId: Invitation_withdraw
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Withdraw
      tags:
      - Invitation
      security:
      - SecurityScheme:
        - people
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/invoices:
    get:
      operationId: Invoice_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvoicePage"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Invoice
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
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
          maximum: 100
          minimum: 1
      - name: q
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
      - name: status
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/InvoiceStatus"
      - name: concern
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/Concern"
      - name: vendorId
        in: query
        required: false
        schema:
          type: string
      - name: amountMin
        in: query
        required: false
        schema:
          type: number
      - name: amountMax
        in: query
        required: false
        schema:
          type: number
      - name: dateFrom
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: dateTo
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: dueDateFrom
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: dueDateTo
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: sortBy
        in: query
        required: false
        description: By default date
        schema:
          $ref: "#/components/schemas/InvoiceSort"
      - name: sortOrder
        in: query
        required: false
        description: By default desc
        schema:
          $ref: "#/components/schemas/SortOrder"
  /api/invoices/read:
    post:
      operationId: EInvoice_read
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EInvoiceReading"
        default:
          $ref: "#/components/responses/Error"
      summary: Read
      tags:
      - EInvoice
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf:
              - type: object
                required:
                - file
                properties:
                  file:
                    type: string
                    format: binary
              - $ref: "#/components/schemas/EInvoiceUpload"
  /api/invoices/read/paperless:
    post:
      operationId: EInvoice_readFromPaperless
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EInvoiceReading"
        default:
          $ref: "#/components/responses/Error"
      summary: Read From Paperless
      tags:
      - EInvoice
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EInvoiceInPaperless"
  /api/invoices/{id}:
    get:
      operationId: Invoice_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvoiceAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Invoice
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/invoices/{id}/budget-lines:
    get:
      operationId: Itemisation_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ItemisationList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Itemisation
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: Itemisation_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ItemisationAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Itemisation
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/NewItemisation"
  /api/invoices/{id}/budget-lines/{itemisationId}:
    patch:
      operationId: Itemisation_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ItemisationAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Itemisation
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: itemisationId
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ItemisationPatch"
    delete:
      operationId: Itemisation_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Itemisation
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: itemisationId
        in: path
        required: true
        schema:
          type: string
  /api/invoices/{id}/payments:
    post:
      operationId: Payment_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaymentAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Payment
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/NewPayment"
  /api/invoices/{id}/payments/{paymentId}:
    patch:
      operationId: Payment_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaymentAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Payment
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: paymentId
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PaymentPatch"
    delete:
      operationId: Payment_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Payment
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: paymentId
        in: path
        required: true
        schema:
          type: string
  /api/invoices/{id}/transfer:
    get:
      operationId: Transfer_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TransferAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Transfer
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/mail:
    get:
      operationId: MailSetup_setup
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailSetup"
        default:
          $ref: "#/components/responses/Error"
      summary: Setup
      tags:
      - MailSetup
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
  /api/mail/test:
    post:
      operationId: MailSetup_test
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailReceipt"
        default:
          $ref: "#/components/responses/Error"
      summary: Test
      tags:
      - MailSetup
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
  /api/milestones:
    get:
      operationId: Milestone_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MilestoneList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Milestone
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
    post:
      operationId: Milestone_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Milestone"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Milestone
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewMilestone"
  /api/milestones/{id}:
    patch:
      operationId: Milestone_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Milestone"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Milestone
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MilestonePatch"
    get:
      operationId: Milestone_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Milestone"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Milestone
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
    delete:
      operationId: Milestone_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Milestone
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
  /api/milestones/{id}/dependent-household-items:
    get:
      operationId: MilestoneDeliveries_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WaitingDeliveries"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - MilestoneDeliveries
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
  /api/milestones/{id}/dependents/{workItemId}:
    delete:
      operationId: Milestone_removeDependent
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Remove Dependent
      tags:
      - Milestone
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
      - name: workItemId
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: Milestone_addDependent
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WaitingWorkList"
        default:
          $ref: "#/components/responses/Error"
      summary: Add Dependent
      tags:
      - Milestone
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
      - name: workItemId
        in: path
        required: true
        schema:
          type: string
  /api/milestones/{id}/work-items:
    post:
      operationId: Milestone_addContributor
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Contribution"
        default:
          $ref: "#/components/responses/Error"
      summary: Add Contributor
      tags:
      - Milestone
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewContributor"
  /api/milestones/{id}/work-items/{workItemId}:
    delete:
      operationId: Milestone_removeContributor
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Remove Contributor
      tags:
      - Milestone
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
      - name: workItemId
        in: path
        required: true
        schema:
          type: string
  /api/moving-in:
    get:
      operationId: MovingIn_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MovingIn"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - MovingIn
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
  /api/oidc:
    get:
      operationId: OidcSetup_setup
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OidcSetup"
        default:
          $ref: "#/components/responses/Error"
      summary: Setup
      tags:
      - OidcSetup
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
  /api/oidc/test:
    post:
      operationId: OidcSetup_test
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OidcDiagnosis"
        default:
          $ref: "#/components/responses/Error"
      summary: Test
      tags:
      - OidcSetup
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
  /api/paperless/documents:
    get:
      operationId: Paperless_search
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaperlessPage"
        default:
          $ref: "#/components/responses/Error"
      summary: Search
      tags:
      - Paperless
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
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
          maximum: 100
          minimum: 1
      - name: query
        in: query
        required: false
        schema:
          type: string
          maxLength: 500
      - name: tags
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
          pattern: "^([0-9]{1,9}(,[0-9]{1,9}){0,100})?$"
      - name: correspondent
        in: query
        required: false
        schema:
          type: integer
          minimum: 1
      - name: documentType
        in: query
        required: false
        schema:
          type: integer
          minimum: 1
      - name: sortBy
        in: query
        required: false
        description: By default created
        schema:
          $ref: "#/components/schemas/PaperlessSort"
      - name: sortOrder
        in: query
        required: false
        description: By default desc
        schema:
          $ref: "#/components/schemas/SortOrder"
  /api/paperless/documents/{id}:
    get:
      operationId: Paperless_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaperlessDocumentEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Paperless
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
  /api/paperless/documents/{id}/preview:
    get:
      operationId: Paperless_preview
      responses:
        "200":
          description: The file
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Preview
      tags:
      - Paperless
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
  /api/paperless/documents/{id}/thumb:
    get:
      operationId: Paperless_thumbnail
      responses:
        "200":
          description: The file
          content:
            image/webp:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Thumbnail
      tags:
      - Paperless
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
  /api/paperless/status:
    get:
      operationId: Paperless_status
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaperlessStatus"
        default:
          $ref: "#/components/responses/Error"
      summary: Status
      tags:
      - Paperless
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
  /api/paperless/tags:
    get:
      operationId: Paperless_tags
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaperlessTags"
        default:
          $ref: "#/components/responses/Error"
      summary: Tags
      tags:
      - Paperless
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
  /api/pdf-exports:
    get:
      operationId: Export_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExportList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Export
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: kind
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ExportKind"
      - name: vendorId
        in: query
        required: false
        schema:
          type: string
      - name: sourceId
        in: query
        required: false
        schema:
          type: string
  /api/pdf-exports/{id}:
    delete:
      operationId: Export_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Export
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/pdf-exports/{id}/file:
    get:
      operationId: Export_download
      responses:
        "200":
          description: OK
          content:
            application/pdf: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Error"
      summary: Download
      tags:
      - Export
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/photos:
    get:
      operationId: Photo_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PhotoList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Photo
      security:
      - SecurityScheme:
        - read
        - assigned
      - login: []
      - token: []
      parameters:
      - name: entityType
        in: query
        required: true
        schema:
          type: string
          minLength: 1
          maxLength: 50
      - name: entityId
        in: query
        required: true
        schema:
          type: string
          minLength: 1
          maxLength: 36
    post:
      operationId: Photo_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PhotoEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Photo
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf:
              - type: object
                required:
                - file
                properties:
                  file:
                    type: string
                    format: binary
              - $ref: "#/components/schemas/NewPhoto"
  /api/photos/gallery:
    get:
      operationId: Photo_gallery
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GalleryPage"
        default:
          $ref: "#/components/responses/Error"
      summary: Gallery
      tags:
      - Photo
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: areaId
        in: query
        required: false
        schema:
          type: string
      - name: dateFrom
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: dateTo
        in: query
        required: false
        schema:
          type: string
          format: date
      - name: q
        in: query
        required: false
        schema:
          type: string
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
          maximum: 100
          minimum: 1
  /api/photos/reorder:
    patch:
      operationId: Photo_reorder
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Reorder
      tags:
      - Photo
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PhotoOrder"
  /api/photos/{id}:
    patch:
      operationId: Photo_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PhotoEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Photo
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/PhotoPatch"
    get:
      operationId: Photo_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PhotoEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Photo
      security:
      - SecurityScheme:
        - read
        - assigned
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: Photo_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Photo
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/photos/{id}/file:
    get:
      operationId: PhotoFile_file
      responses:
        "200":
          description: The file
          content:
            image/jpeg:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/webp:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: File
      tags:
      - PhotoFile
      security:
      - SecurityScheme:
        - read
        - assigned
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/photos/{id}/markup:
    put:
      operationId: Photo_markUp
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PhotoEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Mark Up
      tags:
      - Photo
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf:
              - type: object
                required:
                - file
                properties:
                  file:
                    type: string
                    format: binary
              - $ref: "#/components/schemas/PhotoMarkup"
    delete:
      operationId: Photo_dropMarkup
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PhotoEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Drop Markup
      tags:
      - Photo
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/photos/{id}/original:
    get:
      operationId: PhotoFile_original
      responses:
        "200":
          description: The file
          content:
            image/jpeg:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/webp:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Original
      tags:
      - PhotoFile
      security:
      - SecurityScheme:
        - read
        - assigned
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/photos/{id}/thumbnail:
    get:
      operationId: PhotoFile_thumbnail
      responses:
        "200":
          description: The file
          content:
            image/jpeg:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Thumbnail
      tags:
      - PhotoFile
      security:
      - SecurityScheme:
        - read
        - assigned
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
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
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScheduleRequest"
  /api/schedule/preview:
    post:
      operationId: Preview_preview
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Preview"
        default:
          $ref: "#/components/responses/Error"
      summary: Preview
      tags:
      - Preview
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PreviewRequest"
  /api/search:
    get:
      operationId: Search_find
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SearchResults"
        default:
          $ref: "#/components/responses/Error"
      summary: Find
      tags:
      - Search
      security:
      - SecurityScheme:
        - read
        - assigned
      - login: []
      - token: []
      parameters:
      - name: q
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
  /api/settings:
    patch:
      operationId: Settings_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Settings"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Settings
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SettingsPatch"
    get:
      operationId: Settings_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Settings"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Settings
      security:
      - SecurityScheme:
        - read
        - assigned
      - login: []
      - token: []
  /api/subsidy-programs:
    get:
      operationId: Subsidy_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubsidyProgramList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Subsidy
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
    post:
      operationId: Subsidy_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubsidyProgramAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Subsidy
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewSubsidyProgram"
  /api/subsidy-programs/{id}:
    patch:
      operationId: Subsidy_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubsidyProgramAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Subsidy
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/SubsidyProgramPatch"
    get:
      operationId: Subsidy_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubsidyProgramAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Subsidy
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: Subsidy_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Subsidy
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/templates:
    get:
      operationId: Template_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TemplateList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Template
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: locale
        in: query
        required: false
        description: By default en
        schema:
          $ref: "#/components/schemas/Language"
  /api/templates/cost-groups:
    post:
      operationId: Template_addCostGroups
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Add Cost Groups
      tags:
      - Template
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CostGroupsRequest"
  /api/templates/{id}/apply:
    post:
      operationId: Template_apply
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TemplateApplied"
        default:
          $ref: "#/components/responses/Error"
      summary: Apply
      tags:
      - Template
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/TemplateUse"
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
      - token: []
  /api/trades:
    get:
      operationId: Trade_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TradeList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Trade
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: search
        in: query
        required: false
        schema:
          type: string
    post:
      operationId: Trade_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TradeEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Trade
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewTrade"
  /api/trades/{id}:
    patch:
      operationId: Trade_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TradeEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Trade
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/TradePatch"
    get:
      operationId: Trade_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TradeEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Trade
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: Trade_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Trade
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/trash:
    get:
      operationId: Trash_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TrashPage"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Trash
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
          maximum: 100
          minimum: 1
      - name: entityId
        in: query
        required: false
        schema:
          type: string
      - name: q
        in: query
        required: false
        schema:
          type: string
    delete:
      operationId: Trash_empty
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Empty
      tags:
      - Trash
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
  /api/trash/{id}:
    delete:
      operationId: Trash_destroy
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Destroy
      tags:
      - Trash
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/trash/{id}/restore:
    post:
      operationId: Trash_restore
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Restored"
        default:
          $ref: "#/components/responses/Error"
      summary: Restore
      tags:
      - Trash
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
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
      - token: []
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
        - people
      - login: []
      - token: []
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
      - SecurityScheme:
        - self
      - login: []
      - token: []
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
      - SecurityScheme:
        - self
      - login: []
      - token: []
  /api/users/me/dav/addresses:
    get:
      operationId: Dav_addresses
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DavAddresses"
        default:
          $ref: "#/components/responses/Error"
      summary: Addresses
      tags:
      - Dav
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
  /api/users/me/dav/profile:
    get:
      operationId: Dav_profile
      responses:
        "200":
          description: The file
          content:
            application/x-apple-aspen-config:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
      summary: Profile
      tags:
      - Dav
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
  /api/users/me/dav/token:
    get:
      operationId: Dav_status
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DavTokenStatus"
        default:
          $ref: "#/components/responses/Error"
      summary: Status
      tags:
      - Dav
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
    delete:
      operationId: Dav_revoke
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Revoke
      tags:
      - Dav
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
    post:
      operationId: Dav_issue
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IssuedDavToken"
        default:
          $ref: "#/components/responses/Error"
      summary: Issue
      tags:
      - Dav
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
  /api/users/me/devices:
    get:
      operationId: Device_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeviceList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Device
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
  /api/users/me/devices/{id}:
    delete:
      operationId: Device_signOut
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Sign Out
      tags:
      - Device
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/users/me/digest:
    get:
      operationId: Digest_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Digest"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Digest
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
    patch:
      operationId: Digest_choose
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Digest"
        default:
          $ref: "#/components/responses/Error"
      summary: Choose
      tags:
      - Digest
      security:
      - SecurityScheme:
        - self
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DigestChoice"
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
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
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
      - SecurityScheme:
        - self
      - login: []
      - token: []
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
      - SecurityScheme:
        - self
      - login: []
      - token: []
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
      - SecurityScheme:
        - self
      - login: []
      - token: []
      parameters:
      - name: key
        in: path
        required: true
        schema:
          type: string
  /api/users/me/tokens:
    get:
      operationId: ApiToken_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApiTokenList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - ApiToken
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
    post:
      operationId: ApiToken_issue
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IssuedToken"
        default:
          $ref: "#/components/responses/Error"
      summary: Issue
      tags:
      - ApiToken
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewApiToken"
  /api/users/me/tokens/{id}:
    delete:
      operationId: ApiToken_revoke
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Revoke
      tags:
      - ApiToken
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/users/me/totp:
    get:
      operationId: Totp_status
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TotpStatus"
        default:
          $ref: "#/components/responses/Error"
      summary: Status
      tags:
      - Totp
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
    post:
      operationId: Totp_begin
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TotpSetup"
        default:
          $ref: "#/components/responses/Error"
      summary: Begin
      tags:
      - Totp
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OwnPassword"
  /api/users/me/totp/confirm:
    post:
      operationId: Totp_confirm
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RecoveryCodes"
        default:
          $ref: "#/components/responses/Error"
      summary: Confirm
      tags:
      - Totp
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AppCode"
  /api/users/me/totp/disable:
    post:
      operationId: Totp_disable
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Disable
      tags:
      - Totp
      security:
      - SecurityScheme:
        - credentials
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OwnPassword"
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
        - people
      - login: []
      - token: []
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
        - people
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/users/{id}/password-reset:
    post:
      operationId: PasswordReset_issue
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResetLink"
        default:
          $ref: "#/components/responses/Error"
      summary: Issue
      tags:
      - PasswordReset
      security:
      - SecurityScheme:
        - people
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/users/{id}/reactivate:
    post:
      operationId: User_reactivate
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/User"
        default:
          $ref: "#/components/responses/Error"
      summary: Reactivate
      tags:
      - User
      security:
      - SecurityScheme:
        - people
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/users/{id}/totp:
    delete:
      operationId: Totp_reset
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Reset
      tags:
      - Totp
      security:
      - SecurityScheme:
        - people
      - login: []
      - token: []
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
        - people
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/vendors:
    get:
      operationId: Vendor_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VendorPage"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Vendor
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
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
          maximum: 100
          minimum: 1
      - name: q
        in: query
        required: false
        schema:
          type: string
      - name: tradeId
        in: query
        required: false
        schema:
          type: string
      - name: sortBy
        in: query
        required: false
        description: By default name
        schema:
          $ref: "#/components/schemas/VendorSort"
      - name: sortOrder
        in: query
        required: false
        description: By default asc
        schema:
          $ref: "#/components/schemas/SortOrder"
    post:
      operationId: Vendor_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VendorEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Vendor
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewVendor"
  /api/vendors/{id}:
    patch:
      operationId: Vendor_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VendorDetailEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Vendor
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/VendorPatch"
    get:
      operationId: Vendor_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VendorDetailEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - Vendor
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      operationId: Vendor_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Vendor
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/vendors/{id}/contacts:
    get:
      operationId: Contact_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ContactList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Contact
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: Contact_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ContactEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Contact
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/NewContact"
  /api/vendors/{id}/contacts/{contactId}:
    patch:
      operationId: Contact_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ContactEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Contact
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: contactId
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ContactPatch"
    delete:
      operationId: Contact_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Contact
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: contactId
        in: path
        required: true
        schema:
          type: string
  /api/vendors/{id}/ibans:
    get:
      operationId: KnownIbans_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KnownIbans"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - KnownIbans
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/vendors/{id}/invoices:
    get:
      operationId: VendorInvoices_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvoiceList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - VendorInvoices
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: VendorInvoices_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvoiceAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - VendorInvoices
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/NewInvoice"
  /api/vendors/{id}/invoices/{invoiceId}:
    patch:
      operationId: VendorInvoices_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvoiceAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - VendorInvoices
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: invoiceId
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InvoicePatch"
    delete:
      operationId: VendorInvoices_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - VendorInvoices
      security:
      - SecurityScheme:
        - admin
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: invoiceId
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
        - assigned
      - login: []
      - token: []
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
          maximum: 100
          minimum: 1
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
      - name: areaId
        in: query
        required: false
        schema:
          type: string
      - name: assignedUserId
        in: query
        required: false
        schema:
          type: string
      - name: assignedVendorId
        in: query
        required: false
        schema:
          type: string
      - name: phase
        in: query
        required: false
        schema:
          type: string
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
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewWorkItem"
  /api/work-items/phases:
    get:
      operationId: WorkItem_phases
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PhaseList"
        default:
          $ref: "#/components/responses/Error"
      summary: Phases
      tags:
      - WorkItem
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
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
        - assigned
      - login: []
      - token: []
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
        - assigned
      - login: []
      - token: []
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
      - token: []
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
      - token: []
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
      - token: []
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
      - token: []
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
      - token: []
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
      - token: []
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
      - token: []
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
      - token: []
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
      - token: []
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
  /api/work-items/{id}/dependent-household-items:
    get:
      operationId: WorkDeliveries_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WaitingDeliveries"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - WorkDeliveries
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/work-items/{id}/milestones:
    get:
      operationId: WorkMilestones_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkMilestones"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - WorkMilestones
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/work-items/{id}/milestones/linked/{milestoneId}:
    delete:
      operationId: WorkMilestones_stopContributing
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Stop Contributing
      tags:
      - WorkMilestones
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: milestoneId
        in: path
        required: true
        schema:
          type: integer
    post:
      operationId: WorkMilestones_contribute
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkMilestones"
        default:
          $ref: "#/components/responses/Error"
      summary: Contribute
      tags:
      - WorkMilestones
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: milestoneId
        in: path
        required: true
        schema:
          type: integer
  /api/work-items/{id}/milestones/required/{milestoneId}:
    post:
      operationId: WorkMilestones_waitFor
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkMilestones"
        default:
          $ref: "#/components/responses/Error"
      summary: Wait For
      tags:
      - WorkMilestones
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: milestoneId
        in: path
        required: true
        schema:
          type: integer
    delete:
      operationId: WorkMilestones_stopWaiting
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Stop Waiting
      tags:
      - WorkMilestones
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: milestoneId
        in: path
        required: true
        schema:
          type: integer
  /api/work-items/{id}/notes:
    get:
      operationId: Note_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoteList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Note
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: Note_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Note"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Note
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/NoteContent"
  /api/work-items/{id}/notes/{noteId}:
    patch:
      operationId: Note_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Note"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Note
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: noteId
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NoteContent"
    delete:
      operationId: Note_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Note
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: noteId
        in: path
        required: true
        schema:
          type: string
  /api/work-items/{id}/reasons:
    get:
      operationId: Reason_chain
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReasonChain"
        default:
          $ref: "#/components/responses/Error"
      summary: Chain
      tags:
      - Reason
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/work-items/{id}/subsidies:
    get:
      operationId: WorkSubsidies_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LinkedProgramList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - WorkSubsidies
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: WorkSubsidies_link
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LinkedProgramAnswer"
        default:
          $ref: "#/components/responses/Error"
      summary: Link
      tags:
      - WorkSubsidies
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/ProgramChoice"
  /api/work-items/{id}/subsidies/{programId}:
    delete:
      operationId: WorkSubsidies_unlink
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Unlink
      tags:
      - WorkSubsidies
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: programId
        in: path
        required: true
        schema:
          type: string
  /api/work-items/{id}/subsidy-payback:
    get:
      operationId: WorkPayback_get
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ItemPayback"
        default:
          $ref: "#/components/responses/Error"
      summary: Get
      tags:
      - WorkPayback
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
  /api/work-items/{id}/subtasks:
    get:
      operationId: Subtask_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubtaskList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - Subtask
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: Subtask_create
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Subtask"
        default:
          $ref: "#/components/responses/Error"
      summary: Create
      tags:
      - Subtask
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/NewSubtask"
  /api/work-items/{id}/subtasks/reorder:
    patch:
      operationId: Subtask_reorder
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubtaskList"
        default:
          $ref: "#/components/responses/Error"
      summary: Reorder
      tags:
      - Subtask
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/SubtaskOrder"
  /api/work-items/{id}/subtasks/{subtaskId}:
    patch:
      operationId: Subtask_update
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Subtask"
        default:
          $ref: "#/components/responses/Error"
      summary: Update
      tags:
      - Subtask
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: subtaskId
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SubtaskPatch"
    delete:
      operationId: Subtask_delete
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Delete
      tags:
      - Subtask
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: subtaskId
        in: path
        required: true
        schema:
          type: string
  /api/work-items/{id}/vendors:
    get:
      operationId: WorkVendors_list
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkVendorList"
        default:
          $ref: "#/components/responses/Error"
      summary: List
      tags:
      - WorkVendors
      security:
      - SecurityScheme:
        - read
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    post:
      operationId: WorkVendors_link
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VendorEnvelope"
        default:
          $ref: "#/components/responses/Error"
      summary: Link
      tags:
      - WorkVendors
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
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
              $ref: "#/components/schemas/VendorChoice"
  /api/work-items/{id}/vendors/{vendorId}:
    delete:
      operationId: WorkVendors_unlink
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Error"
      summary: Unlink
      tags:
      - WorkVendors
      security:
      - SecurityScheme:
        - edit
      - login: []
      - token: []
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: vendorId
        in: path
        required: true
        schema:
          type: string
info:
  title: Cornerstone
  version: "1"
