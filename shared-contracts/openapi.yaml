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
      required:
      - token
      - displayName
      - password
    AmountChance:
      type: object
      properties:
        amount:
          type: number
        chance:
          type: number
      required:
      - amount
      - chance
    AmountRange:
      type: object
      properties:
        min:
          type: number
        max:
          type: number
      required:
      - min
      - max
    AmountSpread:
      type: object
      properties:
        planned:
          type: number
        p50:
          type: number
        p80:
          type: number
        p95:
          type: number
      required:
      - planned
      - p50
      - p80
      - p95
    ApiToken:
      type: object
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
      required:
      - id
      - name
      - readOnly
      - expiresOn
      - lastUsedAt
      - createdAt
    ApiTokenList:
      type: object
      properties:
        tokens:
          type: array
          items:
            $ref: "#/components/schemas/ApiToken"
      required:
      - tokens
    AppCode:
      type: object
      properties:
        code:
          type: string
      required:
      - code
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
      required:
      - id
      - name
      - parentId
      - color
      - description
      - sortOrder
      - createdAt
      - updatedAt
    AreaAncestor:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        color:
          type:
          - string
          - "null"
      required:
      - id
      - name
      - color
    AreaEnvelope:
      type: object
      properties:
        area:
          $ref: "#/components/schemas/Area"
      required:
      - area
    AreaList:
      type: object
      properties:
        areas:
          type: array
          items:
            $ref: "#/components/schemas/Area"
      required:
      - areas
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
      required:
      - id
      - name
      - color
      - ancestors
    Arrival:
      type: object
      properties:
        cargo:
          $ref: "#/components/schemas/Cargo"
        count:
          type: integer
      required:
      - cargo
      - count
    Assumptions:
      type: object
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
    Attachment:
      type: object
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
    AttachmentEnvelope:
      type: object
      properties:
        attachment:
          $ref: "#/components/schemas/Attachment"
      required:
      - attachment
    AttachmentList:
      type: object
      properties:
        attachments:
          type: array
          items:
            $ref: "#/components/schemas/Attachment"
        maxMegabytes:
          type: integer
      required:
      - attachments
      - maxMegabytes
    AttachmentOwner:
      type: object
      properties:
        entityType:
          $ref: "#/components/schemas/RecordType"
        entityId:
          type: string
          minLength: 1
          maxLength: 36
      required:
      - entityType
      - entityId
    AttachmentPage:
      type: object
      properties:
        attachments:
          type: array
          items:
            $ref: "#/components/schemas/Attachment"
        pagination:
          $ref: "#/components/schemas/Pagination"
      required:
      - attachments
      - pagination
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
      required:
      - items
      - total
      - snoozed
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
      required:
      - id
      - at
      - action
      - actor
      - subject
      - detail
      - address
    AuditPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        pagination:
          $ref: "#/components/schemas/Pagination"
      required:
      - items
      - pagination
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
        mailEnabled:
          type: boolean
        resetByMail:
          type: boolean
      required:
      - user
      - setupRequired
      - oidcEnabled
      - mailEnabled
      - resetByMail
    Backup:
      type: object
      properties:
        filename:
          type: string
        createdAt:
          type: string
          format: date-time
        sizeBytes:
          type: integer
      required:
      - filename
      - createdAt
      - sizeBytes
    BackupEnvelope:
      type: object
      properties:
        backup:
          $ref: "#/components/schemas/Backup"
      required:
      - backup
    BackupFailure:
      type: object
      properties:
        at:
          type: string
          format: date-time
        fault:
          $ref: "#/components/schemas/ArchiveFault"
      required:
      - at
      - fault
    BackupList:
      type: object
      properties:
        backups:
          type: array
          items:
            $ref: "#/components/schemas/Backup"
      required:
      - backups
    BackupStatus:
      type: object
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
      required:
      - configured
      - encrypted
      - photosIncluded
      - retention
      - nextAt
      - lastSuccessAt
      - failure
      - running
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
      properties:
        step:
          $ref: "#/components/schemas/BackupStep"
        percent:
          type: integer
      required:
      - step
      - percent
    Baseline:
      type: object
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
      required:
      - id
      - name
      - itemCount
      - finish
      - createdBy
      - createdAt
      - items
    BaselineItem:
      type: object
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
      required:
      - workItemId
      - title
      - startDate
      - endDate
    BaselineList:
      type: object
      properties:
        baselines:
          type: array
          items:
            $ref: "#/components/schemas/BaselineSummary"
      required:
      - baselines
    BaselineName:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - name
    BaselineSummary:
      type: object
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
      required:
      - id
      - name
      - itemCount
      - finish
      - createdBy
      - createdAt
    Breakdown:
      type: object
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
      required:
      - workItems
      - householdItems
      - subsidyAdjustments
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
    BreakdownItem:
      type: object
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
    BreakdownLine:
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
      required:
      - id
      - description
      - plannedAmount
      - confidence
      - actualCost
      - hasInvoice
      - isQuotation
      - budgetSourceId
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
        subsidyPaybackMin:
          type: number
        subsidyPaybackMax:
          type: number
      required:
      - id
      - name
      - totalAmount
      - projectedMin
      - projectedMax
      - subsidyPaybackMin
      - subsidyPaybackMax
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
        vendorId:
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
    CalendarPatch:
      type: object
      properties:
        workingDays:
          type: array
          items:
            type: integer
            minimum: 1
            maximum: 7
          minItems: 1
          maxItems: 7
        holidayRegion:
          type:
          - string
          - "null"
        closures:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/ClosurePatch"
          minItems: 0
          maxItems: 1000
      required:
      - workingDays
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
      properties:
        percent:
          type: number
        until:
          type: string
          format: date
      required:
      - percent
      - until
    CashFlow:
      type: object
      properties:
        months:
          type: array
          items:
            $ref: "#/components/schemas/CashMonth"
        sources:
          type: array
          items:
            $ref: "#/components/schemas/CashSource"
      required:
      - months
      - sources
    CashMonth:
      type: object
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
      required:
      - month
      - due
      - expected
      - total
      - commitmentInterest
      - bySource
    CashSource:
      type: object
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
      required:
      - id
      - name
      - left
      - stillToPay
      - runsDryIn
      - commitmentInterest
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
    Claim:
      type: object
      properties:
        paymentIds:
          type: array
          items:
            type: string
          minItems: 1
          maxItems: 10000
        claimedOn:
          type:
          - string
          - "null"
          format: date
      required:
      - paymentIds
    ClaimLetterRequest:
      type: object
      properties:
        paymentIds:
          type: array
          items:
            type: string
          minItems: 1
          maxItems: 500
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
      required:
      - paymentIds
    Closure:
      type: object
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
      required:
      - from
      - to
      - name
    ClosurePatch:
      type: object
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
      required:
      - from
      - to
    CommitmentInterest:
      type: object
      properties:
        accrued:
          type: number
        perMonth:
          type: number
      required:
      - accrued
      - perMonth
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
      required:
      - open
      - due
      - overdue
      - retained
      - discount
      - unassigned
    Confidence:
      type: string
      enum:
      - own_estimate
      - professional_estimate
      - quote
      - invoice
    Contact:
      type: object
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
    ContactEnvelope:
      type: object
      properties:
        contact:
          $ref: "#/components/schemas/Contact"
      required:
      - contact
    ContactList:
      type: object
      properties:
        contacts:
          type: array
          items:
            $ref: "#/components/schemas/Contact"
      required:
      - contacts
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
      properties:
        milestoneId:
          type: integer
        workItemId:
          type: string
      required:
      - milestoneId
      - workItemId
    CostDisplay:
      type: string
      enum:
      - projected
      - quoted
      - actual
      - mixed
    CostExperience:
      type: object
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
      required:
      - count
      - planned
      - actual
      - factor
    CostGroup:
      type: object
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
      required:
      - label
      - figures
      - children
      - items
    CostGroupsRequest:
      type: object
      properties:
        locale:
          $ref: "#/components/schemas/Language"
    CostItem:
      type: object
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
      required:
      - type
      - id
      - name
      - figures
      - lines
    CostLine:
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
    CostRange:
      type: object
      properties:
        min:
          type: number
        expected:
          type: number
        max:
          type: number
      required:
      - min
      - expected
      - max
    CostState:
      type: string
      enum:
      - estimated
      - quoted
      - in_progress
      - settled
    CostTotals:
      type: object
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
      required:
      - rawProjectedMin
      - rawProjectedMax
      - minSubsidyPayback
      - subsidyPayback
      - projectedMin
      - projectedMax
      - actualCost
    CostTree:
      type: object
      properties:
        groups:
          type: array
          items:
            $ref: "#/components/schemas/CostGroup"
        unassigned:
          $ref: "#/components/schemas/Unassigned"
        total:
          $ref: "#/components/schemas/Figures"
      required:
      - groups
      - unassigned
      - total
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
    DateChance:
      type: object
      properties:
        date:
          type: string
          format: date
        chance:
          type: number
      required:
      - date
      - chance
    DateOrder:
      type: string
      enum:
      - dmy
      - mdy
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
    DateReason:
      type: object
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
      required:
      - id
      - isMilestone
      - title
      - startDate
      - endDate
      - cause
      - isLate
      - link
    DateSpread:
      type: object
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
      required:
      - planned
      - p50
      - p80
      - p95
    DavAddresses:
      type: object
      properties:
        serverUrl:
          type: string
        subscriptionUrl:
          type:
          - string
          - "null"
      required:
      - serverUrl
      - subscriptionUrl
    DavTokenStatus:
      type: object
      properties:
        hasToken:
          type: boolean
        createdAt:
          type: string
          format: date-time
      required:
      - hasToken
    DecimalMark:
      type: string
      enum:
      - comma
      - point
    Defect:
      type: object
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
    DefectEnvelope:
      type: object
      properties:
        defect:
          $ref: "#/components/schemas/Defect"
      required:
      - defect
    DefectList:
      type: object
      properties:
        defects:
          type: array
          items:
            $ref: "#/components/schemas/Defect"
      required:
      - defects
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
      properties:
        id:
          type: string
        title:
          type: string
      required:
      - id
      - title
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
        lagElapsed:
          type: boolean
      required:
      - predecessorId
      - successorId
      - dependencyType
      - leadLagDays
      - lagElapsed
    DependencyPatch:
      type: object
      properties:
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
          minimum: -36500
          maximum: 36500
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
      required:
      - id
      - userAgent
      - createdAt
      - lastSeenAt
      - current
    DeviceList:
      type: object
      properties:
        devices:
          type: array
          items:
            $ref: "#/components/schemas/Device"
      required:
      - devices
    DiaryEntry:
      type: object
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
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/DiaryEntry"
        pagination:
          $ref: "#/components/schemas/Pagination"
      required:
      - items
      - pagination
    Digest:
      type: object
      properties:
        frequency:
          $ref: "#/components/schemas/DigestFrequency"
      required:
      - frequency
    DigestChoice:
      type: object
      properties:
        frequency:
          $ref: "#/components/schemas/DigestFrequency"
        language:
          $ref: "#/components/schemas/Language"
      required:
      - frequency
      - language
    DigestFrequency:
      type: string
      enum:
      - never
      - daily
      - weekly
    DiscountOffer:
      type: object
      properties:
        percent:
          type: number
          minimum: 0
          maximum: 100
        until:
          type: string
          format: date
      required:
      - percent
      - until
    DiscountTier:
      type: object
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
      required:
      - percent
      - until
      - base
    DocumentLink:
      type: object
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
      required:
      - id
      - entityType
      - entityId
      - entityTitle
      - paperlessDocumentId
      - createdBy
      - createdAt
      - document
    DocumentLinkEnvelope:
      type: object
      properties:
        documentLink:
          $ref: "#/components/schemas/DocumentLink"
      required:
      - documentLink
    DocumentLinkList:
      type: object
      properties:
        documentLinks:
          type: array
          items:
            $ref: "#/components/schemas/DocumentLink"
        trouble:
          anyOf:
          - $ref: "#/components/schemas/PaperlessTrouble"
          - type: "null"
      required:
      - documentLinks
      - trouble
    Drivers:
      type: object
      properties:
        workItems:
          type: array
          items:
            $ref: "#/components/schemas/WorkDriver"
        lines:
          type: array
          items:
            $ref: "#/components/schemas/LineDriver"
      required:
      - workItems
      - lines
    DrivingLink:
      type: object
      properties:
        predecessorTitle:
          type: string
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
        lagElapsed:
          type: boolean
      required:
      - predecessorTitle
      - dependencyType
      - leadLagDays
      - lagElapsed
    Dues:
      type: object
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
      required:
      - payableAmount
      - heldAmount
      - discountAmount
      - overdueAmount
      - instalments
    DuplicateRow:
      type: object
      properties:
        line:
          type: integer
        earlierLine:
          type:
          - integer
          - "null"
      required:
      - line
      - earlierLine
    EInvoice:
      type: object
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
    EInvoiceDraft:
      type: object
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
    EInvoiceInPaperless:
      type: object
      properties:
        paperlessDocumentId:
          type: integer
          minimum: 1
      required:
      - paperlessDocumentId
    EInvoiceReading:
      type: object
      properties:
        draft:
          $ref: "#/components/schemas/EInvoiceDraft"
        stated:
          $ref: "#/components/schemas/EInvoice"
      required:
      - draft
      - stated
    EInvoiceUpload:
      type: object
    EnclosureGap:
      type: object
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
      required:
      - invoiceId
      - vendorName
      - invoiceNumber
      - document
      - reason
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
        problems:
          type: array
          items:
            $ref: "#/components/schemas/ImportProblem"
    Experience:
      type: object
      properties:
        work:
          $ref: "#/components/schemas/WorkExperience"
        cost:
          $ref: "#/components/schemas/CostExperience"
        needed:
          type: integer
      required:
      - work
      - cost
      - needed
    Export:
      type: object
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
    ExportJob:
      type: object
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
      required:
      - id
      - state
      - done
      - total
      - result
    ExportJobEnvelope:
      type: object
      properties:
        job:
          $ref: "#/components/schemas/ExportJob"
      required:
      - job
    ExportJobList:
      type: object
      properties:
        jobs:
          type: array
          items:
            $ref: "#/components/schemas/ExportJob"
      required:
      - jobs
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
      properties:
        exports:
          type: array
          items:
            $ref: "#/components/schemas/Export"
      required:
      - exports
    FieldChange:
      type: object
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
      required:
      - field
      - from
      - to
      - fromLabel
      - toLabel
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
      required:
      - planned
      - min
      - expected
      - max
      - paid
      - owed
      - stillExpected
    Finding:
      type: object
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
      required:
      - part
      - remark
      - recordType
      - recordId
      - name
      - was
      - became
      - amount
    Firm:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        phone:
          type:
          - string
          - "null"
      required:
      - id
      - name
      - phone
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
    Forecast:
      type: object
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
    ForecastSettings:
      type: object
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
      required:
      - monthlyWaitingCost
      - dailyWaitingCost
      - usesExperience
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
      properties:
        email:
          type: string
          format: email
          maxLength: 255
      required:
      - email
    GalleryPage:
      type: object
      properties:
        photos:
          type: array
          items:
            $ref: "#/components/schemas/GalleryPhoto"
        pagination:
          $ref: "#/components/schemas/Pagination"
      required:
      - photos
      - pagination
    GalleryPhoto:
      type: object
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
      required:
      - id
      - name
      - color
      - translationKey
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
      properties:
        status:
          type: string
        timestamp:
          type: string
          format: date-time
      required:
      - status
      - timestamp
    HistoryAction:
      type: string
      enum:
      - created
      - updated
      - deleted
      - restored
    HistoryEntry:
      type: object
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
      required:
      - at
      - user
      - action
      - entityType
      - entityId
      - title
      - changes
    HistoryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/HistoryEntry"
        pagination:
          $ref: "#/components/schemas/Pagination"
      required:
      - items
      - pagination
    HolidayList:
      type: object
      properties:
        holidays:
          type: array
          items:
            $ref: "#/components/schemas/PublicHoliday"
      required:
      - holidays
    HouseholdBudget:
      type: object
      properties:
        totalPlanned:
          type: number
        totalActual:
          type: number
        subsidyReduction:
          type: number
        netCost:
          type: number
      required:
      - totalPlanned
      - totalActual
      - subsidyReduction
      - netCost
    HouseholdCategory:
      type: object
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
      required:
      - id
      - name
      - color
      - translationKey
      - sortOrder
      - createdAt
      - updatedAt
    HouseholdCategoryList:
      type: object
      properties:
        categories:
          type: array
          items:
            $ref: "#/components/schemas/HouseholdCategory"
      required:
      - categories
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
      required:
      - householdItemId
      - predecessorType
      - predecessorId
      - predecessor
    HouseholdDependencyEnvelope:
      type: object
      properties:
        dependency:
          $ref: "#/components/schemas/HouseholdDependency"
      required:
      - dependency
    HouseholdDependencyList:
      type: object
      properties:
        dependencies:
          type: array
          items:
            $ref: "#/components/schemas/HouseholdDependency"
      required:
      - dependencies
    HouseholdEnvelope:
      type: object
      properties:
        householdItem:
          $ref: "#/components/schemas/HouseholdItem"
      required:
      - householdItem
    HouseholdItem:
      type: object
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
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/HouseholdSummary"
        pagination:
          $ref: "#/components/schemas/Pagination"
        filterMeta:
          $ref: "#/components/schemas/HouseholdRanges"
      required:
      - items
      - pagination
      - filterMeta
    HouseholdRanges:
      type: object
      properties:
        plannedCost:
          $ref: "#/components/schemas/AmountRange"
        actualCost:
          $ref: "#/components/schemas/AmountRange"
        budgetLines:
          $ref: "#/components/schemas/CountRange"
      required:
      - plannedCost
      - actualCost
      - budgetLines
    HouseholdRef:
      type: object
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
    ImportProblem:
      type: object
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
      required:
      - line
      - column
      - code
      - message
    ImportStage:
      type: string
      enum:
      - idle
      - reading
      - checking
      - storing
    ImportedLink:
      type: object
      properties:
        from:
          type: integer
        to:
          type: integer
        dependencyType:
          $ref: "#/components/schemas/DependencyType"
        leadLagDays:
          type: integer
      required:
      - from
      - to
      - dependencyType
      - leadLagDays
    ImportedRow:
      type: object
      properties:
        line:
          type: integer
        values:
          type: object
          additionalProperties: {}
      required:
      - line
      - values
    ImportedSchedule:
      type: object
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
      required:
      - tasks
      - links
      - warnings
      - milestones
      - finish
    ImportedTask:
      type: object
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
      required:
      - sourceId
      - title
      - phase
      - startDate
      - endDate
      - durationDays
      - milestone
      - status
    Instalment:
      type: object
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
      required:
      - date
      - amount
      - isRetention
    Invitation:
      type: object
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
      required:
      - id
      - email
      - role
      - vendorId
      - expiresAt
      - createdAt
    InvitationList:
      type: object
      properties:
        invitations:
          type: array
          items:
            $ref: "#/components/schemas/Invitation"
      required:
      - invitations
    Invited:
      type: object
      properties:
        email:
          type: string
        role:
          $ref: "#/components/schemas/Role"
      required:
      - email
      - role
    Invoice:
      type: object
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
    InvoiceAnswer:
      type: object
      properties:
        invoice:
          $ref: "#/components/schemas/Invoice"
      required:
      - invoice
    InvoiceKind:
      type: string
      enum:
      - final
      - progress
      - credit
    InvoiceLink:
      type: object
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
    InvoiceList:
      type: object
      properties:
        invoices:
          type: array
          items:
            $ref: "#/components/schemas/Invoice"
      required:
      - invoices
    InvoicePage:
      type: object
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
      required:
      - invoices
      - pagination
      - totals
      - summary
      - concerns
      - filterMeta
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
          items:
            $ref: "#/components/schemas/SplitPart"
          minItems: 0
          maxItems: 1000
    InvoiceRanges:
      type: object
      properties:
        amount:
          $ref: "#/components/schemas/AmountRange"
      required:
      - amount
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
      properties:
        amount:
          type: number
        paidAmount:
          type: number
        savedAmount:
          type: number
        openAmount:
          type: number
      required:
      - amount
      - paidAmount
      - savedAmount
      - openAmount
    IssuedDavToken:
      type: object
      properties:
        token:
          type: string
      required:
      - token
    IssuedInvitation:
      type: object
      properties:
        invitation:
          $ref: "#/components/schemas/Invitation"
        url:
          type: string
        mail:
          $ref: "#/components/schemas/MailOutcome"
      required:
      - invitation
      - url
      - mail
    IssuedToken:
      type: object
      properties:
        id:
          type: string
        token:
          type: string
      required:
      - id
      - token
    ItemPayback:
      type: object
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
      required:
      - minTotalPayback
      - maxTotalPayback
      - subsidies
    Itemisation:
      type: object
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
    ItemisationAnswer:
      type: object
      properties:
        budgetLine:
          $ref: "#/components/schemas/Itemisation"
        remainingAmount:
          type: number
      required:
      - budgetLine
      - remainingAmount
    ItemisationList:
      type: object
      properties:
        budgetLines:
          type: array
          items:
            $ref: "#/components/schemas/Itemisation"
        remainingAmount:
          type: number
      required:
      - budgetLines
      - remainingAmount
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
      properties:
        ibans:
          type: array
          items:
            type: string
      required:
      - ibans
    Language:
      type: string
      enum:
      - en
      - de
    Left:
      type: object
      properties:
        atBest:
          type: number
        expected:
          type: number
        atWorst:
          type: number
      required:
      - atBest
      - expected
      - atWorst
    LineDriver:
      type: object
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
      required:
      - id
      - description
      - ownerType
      - ownerId
      - ownerName
      - expectedCost
      - atStake
      - nextStep
    LineMove:
      type: object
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
      required:
      - workItemBudgetIds
      - householdItemBudgetIds
      - targetSourceId
    LinePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PlacedLine"
        pagination:
          $ref: "#/components/schemas/Pagination"
      required:
      - items
      - pagination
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
      properties:
        token:
          type: string
      required:
      - token
    LinkedProgramAnswer:
      type: object
      properties:
        subsidy:
          $ref: "#/components/schemas/SubsidyProgram"
      required:
      - subsidy
    LinkedProgramList:
      type: object
      properties:
        subsidies:
          type: array
          items:
            $ref: "#/components/schemas/SubsidyProgram"
      required:
      - subsidies
    LinkedSubsidy:
      type: object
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
      required:
      - id
      - name
      - reductionType
      - reductionValue
      - applicationStatus
    LoginAttempt:
      type: object
      properties:
        email:
          type: string
        password:
          type: string
        remember:
          type: boolean
      required:
      - email
      - password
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
      properties:
        outcome:
          $ref: "#/components/schemas/MailOutcome"
        reply:
          type:
          - string
          - "null"
      required:
      - outcome
      - reply
    MailSecurity:
      type: string
      enum:
      - starttls
      - tls
      - none
    MailServer:
      type: object
      properties:
        host:
          type: string
        port:
          type: integer
        security:
          $ref: "#/components/schemas/MailSecurity"
        from:
          type: string
      required:
      - host
      - port
      - security
      - from
    MailSetup:
      type: object
      properties:
        server:
          anyOf:
          - $ref: "#/components/schemas/MailServer"
          - type: "null"
      required:
      - server
    Milestone:
      type: object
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
    MilestoneChance:
      type: object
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
    MilestoneList:
      type: object
      properties:
        milestones:
          type: array
          items:
            $ref: "#/components/schemas/MilestoneSummary"
      required:
      - milestones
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
      properties:
        id:
          type: integer
        name:
          type: string
        targetDate:
          type: string
          format: date
      required:
      - id
      - name
      - targetDate
    MilestoneShift:
      type: object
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
      required:
      - id
      - targetDate
      - previousProjectedDate
      - projectedDate
    MilestoneSummary:
      type: object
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
    MovedItem:
      type: object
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
      required:
      - workItemId
      - previousStartDate
      - previousEndDate
      - startDate
      - endDate
    MovedLines:
      type: object
      properties:
        movedWorkItemLines:
          type: integer
        movedHouseholdItemLines:
          type: integer
      required:
      - movedWorkItemLines
      - movedHouseholdItemLines
    MovingIn:
      type: object
      properties:
        report:
          anyOf:
          - $ref: "#/components/schemas/MovingInReport"
          - type: "null"
      required:
      - report
    MovingInReport:
      type: object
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
      required:
      - movedAt
      - originalFolder
      - originalPhotos
      - arrivals
      - findings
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
      required:
      - name
    NewArea:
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
      required:
      - name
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
        vendorId:
          type:
          - string
          - "null"
        budgetSourceId:
          type: string
      required:
      - plannedAmount
      - budgetSourceId
    NewCalendar:
      type: object
      properties:
        workingDays:
          type: array
          items:
            type: integer
            minimum: 1
            maximum: 7
          minItems: 1
          maxItems: 7
        holidayRegion:
          type:
          - string
          - "null"
        closures:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/NewClosure"
          minItems: 0
          maxItems: 1000
      required:
      - workingDays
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
    NewClosure:
      type: object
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
      required:
      - from
      - to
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
      properties:
        workItemId:
          type: string
          minLength: 1
          maxLength: 100
      required:
      - workItemId
    NewDefect:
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
      required:
      - title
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
        lagElapsed:
          type: boolean
      required:
      - predecessorId
    NewDiaryEntry:
      type: object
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
      required:
      - entryType
      - entryDate
      - body
    NewDocumentLink:
      type: object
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
      required:
      - entityType
      - entityId
      - paperlessDocumentId
    NewHouseholdCategory:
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
      required:
      - name
    NewHouseholdItem:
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
      required:
      - name
    NewInvitation:
      type: object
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
      required:
      - email
      - role
    NewInvoice:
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
          items:
            $ref: "#/components/schemas/SplitPart"
          minItems: 0
          maxItems: 1000
      required:
      - amount
      - date
    NewItemisation:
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
      required:
      - itemizedAmount
    NewMilestone:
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
        workItemIds:
          type: array
          items:
            type: string
      required:
      - title
      - targetDate
    NewName:
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/NameKind"
        name:
          type: string
      required:
      - kind
      - name
    NewPassword:
      type: object
      properties:
        token:
          type: string
        password:
          type: string
          minLength: 12
          maxLength: 255
      required:
      - token
      - password
    NewPayment:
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
      required:
      - date
      - amount
    NewPhoto:
      type: object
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
      required:
      - entityType
      - entityId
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
          minimum: 0
          maximum: 100
        commitmentFrom:
          type:
          - string
          - "null"
          format: date
      required:
      - name
      - sourceType
      - totalAmount
    NewSubsidyProgram:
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
      required:
      - name
      - reductionType
      - reductionValue
    NewSubtask:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 500
        sortOrder:
          type: integer
          minimum: 0
      required:
      - title
    NewTableImport:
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
        dryRun:
          type: boolean
      required:
      - kind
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
      required:
      - name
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
        vendorId:
          type:
          - string
          - "null"
      required:
      - email
      - displayName
      - password
      - role
    NewVendor:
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
          minimum: 1
          maximum: 360
      required:
      - name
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
        optimisticDays:
          type:
          - integer
          - "null"
          minimum: 0
          maximum: 36500
        pessimisticDays:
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
      required:
      - title
    Note:
      type: object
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
      required:
      - id
      - content
      - createdBy
      - createdAt
      - updatedAt
    NoteContent:
      type: object
      properties:
        content:
          type: string
          minLength: 1
          maxLength: 10000
      required:
      - content
    NoteList:
      type: object
      properties:
        notes:
          type: array
          items:
            $ref: "#/components/schemas/Note"
      required:
      - notes
    NoticeEnvelope:
      type: object
      properties:
        notice:
          $ref: "#/components/schemas/Export"
      required:
      - notice
    NoticeRequest:
      type: object
      properties:
        vendorId:
          type: string
        defectIds:
          type: array
          items:
            type: string
          minItems: 1
          maxItems: 500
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
      required:
      - vendorId
      - defectIds
      - deadline
    NotifiedDefects:
      type: object
      properties:
        defectIds:
          type: array
          items:
            type: string
          minItems: 1
          maxItems: 500
        deadline:
          type: string
          format: date
      required:
      - defectIds
      - deadline
    OidcDiagnosis:
      type: object
      properties:
        problem:
          anyOf:
          - $ref: "#/components/schemas/OidcProblem"
          - type: "null"
        detail:
          type:
          - string
          - "null"
      required:
      - problem
      - detail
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
      required:
      - missing
      - issuer
      - clientId
      - redirectUri
      - allowedEmails
      - openToThePublic
      - trustsEmail
    Outlook:
      type: object
      properties:
        cost:
          $ref: "#/components/schemas/Figures"
        unassigned:
          $ref: "#/components/schemas/Figures"
        payback:
          $ref: "#/components/schemas/CostRange"
        left:
          $ref: "#/components/schemas/Left"
      required:
      - cost
      - unassigned
      - payback
      - left
    Oversubscription:
      type: object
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
      required:
      - subsidyProgramId
      - name
      - maximumAmount
      - maxPayout
      - uncappedMinPayback
      - uncappedMaxPayback
      - minExcess
      - maxExcess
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
    OwnPassword:
      type: object
      properties:
        password:
          type: string
      required:
      - password
    OwnerType:
      type: string
      enum:
      - work_item
      - household_item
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
    PaperlessDocument:
      type: object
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
    PaperlessDocumentEnvelope:
      type: object
      properties:
        document:
          $ref: "#/components/schemas/PaperlessDocument"
      required:
      - document
    PaperlessPage:
      type: object
      properties:
        documents:
          type: array
          items:
            $ref: "#/components/schemas/PaperlessDocument"
        pagination:
          $ref: "#/components/schemas/Pagination"
      required:
      - documents
      - pagination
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
      required:
      - configured
      - reachable
      - error
      - trouble
      - paperlessUrl
      - filterTag
    PaperlessTag:
      type: object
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
      required:
      - id
      - name
      - color
      - documentCount
    PaperlessTags:
      type: object
      properties:
        tags:
          type: array
          items:
            $ref: "#/components/schemas/PaperlessTag"
      required:
      - tags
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
    Payment:
      type: object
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
      required:
      - id
      - date
      - amount
      - discount
      - budgetSourceId
      - claimedOn
      - note
      - planned
    PaymentAnswer:
      type: object
      properties:
        payment:
          $ref: "#/components/schemas/Payment"
        invoice:
          $ref: "#/components/schemas/Invoice"
      required:
      - payment
      - invoice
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
      properties:
        id:
          type: string
        displayName:
          type: string
      required:
      - id
      - displayName
    PhaseList:
      type: object
      properties:
        phases:
          type: array
          items:
            type: string
      required:
      - phases
    Photo:
      type: object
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
    PhotoEnvelope:
      type: object
      properties:
        photo:
          $ref: "#/components/schemas/Photo"
      required:
      - photo
    PhotoList:
      type: object
      properties:
        photos:
          type: array
          items:
            $ref: "#/components/schemas/Photo"
      required:
      - photos
    PhotoMarkup:
      type: object
      properties:
        markup:
          type: object
          additionalProperties: {}
      required:
      - markup
    PhotoOrder:
      type: object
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
      required:
      - entityType
      - entityId
      - photoIds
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
          minimum: 0
          maximum: 1000000000
    PlacedLine:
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
    Predecessor:
      type: object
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
      required:
      - id
      - title
      - status
      - endDate
      - area
    PredecessorId:
      type: object
      properties:
        predecessorType:
          $ref: "#/components/schemas/PredecessorType"
        predecessorId:
          type: string
          minLength: 1
          maxLength: 100
      required:
      - predecessorType
      - predecessorId
    PredecessorType:
      type: string
      enum:
      - work_item
      - milestone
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
    Preview:
      type: object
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
      required:
      - previousFinish
      - finish
      - moved
      - milestones
      - reasons
    PreviewRequest:
      type: object
      properties:
        changes:
          type: array
          items:
            $ref: "#/components/schemas/TimingChange"
          minItems: 0
          maxItems: 1000
        calendar:
          anyOf:
          - $ref: "#/components/schemas/NewCalendar"
          - type: "null"
        link:
          $ref: "#/components/schemas/TrialLink"
      required:
      - changes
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
    ProgramChoice:
      type: object
      properties:
        subsidyProgramId:
          type: string
          minLength: 1
      required:
      - subsidyProgramId
    ProgramPayback:
      type: object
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
      required:
      - subsidyProgramId
      - name
      - reductionType
      - reductionValue
      - minPayback
      - expectedPayback
      - maxPayback
    PublicConfig:
      type: object
      properties:
        currency:
          type: string
      required:
      - currency
    PublicHoliday:
      type: object
      properties:
        date:
          type: string
          format: date
        name:
          type: string
      required:
      - date
      - name
    ReasonChain:
      type: object
      properties:
        chain:
          type: array
          items:
            $ref: "#/components/schemas/DateReason"
      required:
      - chain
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
      properties:
        recoveryCodes:
          type: array
          items:
            type: string
      required:
      - recoveryCodes
    ReductionType:
      type: string
      enum:
      - percentage
      - fixed
    Region:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
      required:
      - code
      - name
    RegionList:
      type: object
      properties:
        regions:
          type: array
          items:
            $ref: "#/components/schemas/Region"
      required:
      - regions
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
      properties:
        email:
          type: string
      required:
      - email
    ResetLink:
      type: object
      properties:
        url:
          type: string
        expiresAt:
          type: string
          format: date-time
        mail:
          $ref: "#/components/schemas/MailOutcome"
      required:
      - url
      - expiresAt
      - mail
    RestoreBegun:
      type: object
      properties:
        message:
          type: string
      required:
      - message
    RestoreObstacle:
      type: string
      enum:
      - other_end_gone
      - cycle
      - name_taken
      - no_room
    RestoreProblem:
      type: object
      properties:
        code:
          $ref: "#/components/schemas/RestoreObstacle"
        name:
          type:
          - string
          - "null"
      required:
      - code
      - name
    Restored:
      type: object
      properties:
        entityType:
          $ref: "#/components/schemas/RecordKind"
        entityId:
          type: string
        problems:
          type: array
          items:
            $ref: "#/components/schemas/RestoreProblem"
      required:
      - entityType
      - entityId
      - problems
    ResultParent:
      type: object
      properties:
        type:
          $ref: "#/components/schemas/RecordType"
        id:
          type: string
        title:
          type:
          - string
          - "null"
      required:
      - type
      - id
      - title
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
    SearchHit:
      type: object
      properties:
        score:
          type: number
        highlights:
          type: string
        rank:
          type: integer
      required:
      - score
      - highlights
      - rank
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
      required:
      - kind
      - id
      - title
      - excerpt
      - amount
      - date
      - parent
    SearchResults:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: "#/components/schemas/SearchResult"
      required:
      - results
    SecondStep:
      type: object
      properties:
        challenge:
          type: string
        code:
          type: string
      required:
      - challenge
      - code
    SelectableList:
      type: string
      enum:
      - budget
      - vendors
      - defects
    Settings:
      type: object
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
      required:
      - projectName
      - ownerName
      - address
      - timeZone
      - vatRate
      - calendar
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
          minimum: 0
          maximum: 100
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
      required:
      - workingDays
      - holidayRegion
      - closures
    Snooze:
      type: object
      properties:
        key:
          type: string
          minLength: 1
          maxLength: 200
        until:
          type: string
          format: date
      required:
      - key
      - until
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
    SourceAnswer:
      type: object
      properties:
        budgetSource:
          $ref: "#/components/schemas/Source"
      required:
      - budgetSource
    SourceLineLists:
      type: object
      properties:
        workItemLines:
          type: array
          items:
            $ref: "#/components/schemas/PlacedLine"
        householdItemLines:
          type: array
          items:
            $ref: "#/components/schemas/PlacedLine"
      required:
      - workItemLines
      - householdItemLines
    SourceList:
      type: object
      properties:
        budgetSources:
          type: array
          items:
            $ref: "#/components/schemas/Source"
      required:
      - budgetSources
    SourceMonth:
      type: object
      properties:
        budgetSourceId:
          type: string
        amount:
          type: number
        left:
          type: number
      required:
      - budgetSourceId
      - amount
      - left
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
          minimum: 0
          maximum: 100
        commitmentFrom:
          type:
          - string
          - "null"
          format: date
    SourcePayment:
      type: object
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
    SourcePaymentList:
      type: object
      properties:
        payments:
          type: array
          items:
            $ref: "#/components/schemas/SourcePayment"
      required:
      - payments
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
    SplitPart:
      type: object
      properties:
        budgetLineId:
          type: string
        itemizedAmount:
          type: number
      required:
      - budgetLineId
      - itemizedAmount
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
      properties:
        pending:
          $ref: "#/components/schemas/Tally"
        paid:
          $ref: "#/components/schemas/Tally"
        claimed:
          $ref: "#/components/schemas/Tally"
        quotation:
          $ref: "#/components/schemas/Tally"
      required:
      - pending
      - paid
      - claimed
      - quotation
    SubsidisedItem:
      type: object
      properties:
        type:
          $ref: "#/components/schemas/OwnerType"
        id:
          type: string
        name:
          type: string
        payback:
          $ref: "#/components/schemas/CostRange"
      required:
      - type
      - id
      - name
      - payback
    SubsidyProgram:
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
    SubsidyProgramAnswer:
      type: object
      properties:
        subsidyProgram:
          $ref: "#/components/schemas/SubsidyProgram"
      required:
      - subsidyProgram
    SubsidyProgramList:
      type: object
      properties:
        subsidyPrograms:
          type: array
          items:
            $ref: "#/components/schemas/SubsidyProgram"
      required:
      - subsidyPrograms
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
      required:
      - minTotalPayback
      - totalReductions
      - maxTotalPayback
      - activeSubsidyCount
      - oversubscribedSubsidies
    Subtask:
      type: object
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
      required:
      - id
      - title
      - isCompleted
      - sortOrder
      - createdAt
      - updatedAt
    SubtaskList:
      type: object
      properties:
        subtasks:
          type: array
          items:
            $ref: "#/components/schemas/Subtask"
      required:
      - subtasks
    SubtaskOrder:
      type: object
      properties:
        subtaskIds:
          type: array
          items:
            type: string
          minItems: 1
          maxItems: 1000
      required:
      - subtaskIds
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
      properties:
        header:
          type: string
        field:
          type:
          - string
          - "null"
      required:
      - header
      - field
    TableField:
      type: object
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
      required:
      - name
      - type
      - required
      - en
      - de
    TableFormat:
      type: string
      enum:
      - csv
      - xlsx
    TableImportResult:
      type: object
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
      required:
      - columns
      - rows
      - created
      - warnings
      - duplicates
      - newNames
    TablePreview:
      type: object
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
    TableProgress:
      type: object
      properties:
        stage:
          $ref: "#/components/schemas/ImportStage"
        done:
          type: integer
        total:
          type: integer
      required:
      - stage
      - done
      - total
    TableSelection:
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/SelectableList"
        ids:
          type: array
          items:
            type: string
          minItems: 0
          maxItems: 50000
        format:
          $ref: "#/components/schemas/TableFormat"
        locale:
          $ref: "#/components/schemas/Language"
      required:
      - kind
      - ids
      - format
      - locale
    Tally:
      type: object
      properties:
        count:
          type: integer
        totalAmount:
          type: number
      required:
      - count
      - totalAmount
    TemplateApplied:
      type: object
      properties:
        workItemCount:
          type: integer
        budgetLineCount:
          type: integer
        finish:
          type: string
          format: date
      required:
      - workItemCount
      - budgetLineCount
      - finish
    TemplateList:
      type: object
      properties:
        templates:
          type: array
          items:
            $ref: "#/components/schemas/TemplateSummary"
      required:
      - templates
    TemplateSummary:
      type: object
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
      required:
      - id
      - name
      - description
      - phases
      - workItemCount
      - purchaseCount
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
    TimelineDelivery:
      type: object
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
    TimelineMilestone:
      type: object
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
    TimingChange:
      type: object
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
          minimum: 0
          maximum: 36500
      required:
      - workItemId
    TotpSetup:
      type: object
      properties:
        secret:
          type: string
        otpauthUrl:
          type: string
        qrCode:
          type: string
      required:
      - secret
      - otpauthUrl
      - qrCode
    TotpStatus:
      type: object
      properties:
        enabled:
          type: boolean
        recoveryCodesLeft:
          type: integer
      required:
      - enabled
      - recoveryCodesLeft
    Trade:
      type: object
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
      required:
      - id
      - name
      - color
      - description
      - translationKey
      - sortOrder
      - createdAt
      - updatedAt
    TradeEnvelope:
      type: object
      properties:
        trade:
          $ref: "#/components/schemas/Trade"
      required:
      - trade
    TradeList:
      type: object
      properties:
        trades:
          type: array
          items:
            $ref: "#/components/schemas/Trade"
      required:
      - trades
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
      required:
      - id
      - name
      - color
      - translationKey
    Transfer:
      type: object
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
      required:
      - payee
      - iban
      - amount
      - discount
      - reference
      - giroCode
      - obstacle
      - differsFrom
    TransferAnswer:
      type: object
      properties:
        transfer:
          $ref: "#/components/schemas/Transfer"
      required:
      - transfer
    TransferObstacle:
      type: string
      enum:
      - nothing_due
      - no_iban
      - invalid_iban
      - not_encodable
    TrashItem:
      type: object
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
      required:
      - id
      - entityType
      - entityId
      - title
      - belongsTo
      - amount
      - deletedBy
      - deletedAt
    TrashPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/TrashItem"
        pagination:
          $ref: "#/components/schemas/Pagination"
      required:
      - items
      - pagination
    TrialLink:
      type: object
      properties:
        predecessorId:
          type: string
          minLength: 1
          maxLength: 100
        successorId:
          type: string
          minLength: 1
          maxLength: 100
      required:
      - predecessorId
      - successorId
    Unassigned:
      type: object
      properties:
        figures:
          $ref: "#/components/schemas/Figures"
        invoices:
          type: array
          items:
            $ref: "#/components/schemas/UnassignedInvoice"
      required:
      - figures
      - invoices
    UnassignedInvoice:
      type: object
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
      required:
      - invoiceId
      - invoiceNumber
      - vendorName
      - date
      - figures
    Urgency:
      type: string
      enum:
      - last_chance
      - overdue
      - soon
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
        vendorId:
          type:
          - string
          - "null"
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
    Vendor:
      type: object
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
    VendorChoice:
      type: object
      properties:
        vendorId:
          type: string
          minLength: 1
      required:
      - vendorId
    VendorDetail:
      type: object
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
    VendorDetailEnvelope:
      type: object
      properties:
        vendor:
          $ref: "#/components/schemas/VendorDetail"
      required:
      - vendor
    VendorEnvelope:
      type: object
      properties:
        vendor:
          $ref: "#/components/schemas/Vendor"
      required:
      - vendor
    VendorPage:
      type: object
      properties:
        vendors:
          type: array
          items:
            $ref: "#/components/schemas/Vendor"
        pagination:
          $ref: "#/components/schemas/Pagination"
      required:
      - vendors
      - pagination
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
          minimum: 1
          maximum: 360
    VendorRef:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        trade:
          anyOf:
          - $ref: "#/components/schemas/TradeRef"
          - type: "null"
      required:
      - id
      - name
      - trade
    VendorSort:
      type: string
      enum:
      - name
      - trade
      - created_at
      - updated_at
    WaitingDeliveries:
      type: object
      properties:
        householdItems:
          type: array
          items:
            $ref: "#/components/schemas/HouseholdRef"
      required:
      - householdItems
    WaitingWork:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
      required:
      - id
      - title
    WaitingWorkList:
      type: object
      properties:
        dependentWorkItems:
          type: array
          items:
            $ref: "#/components/schemas/WaitingWork"
      required:
      - dependentWorkItems
    WarningType:
      type: string
      enum:
      - no_duration
      - start_before_violated
    WorkDriver:
      type: object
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
      required:
      - id
      - title
      - vendor
      - durationDays
      - pessimisticDays
      - chanceCritical
      - addedDays
      - nextStep
    WorkDuration:
      type: object
      properties:
        durationDays:
          type: integer
      required:
      - durationDays
    WorkExperience:
      type: object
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
      required:
      - count
      - plannedDays
      - actualDays
      - factor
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
        optimisticDays:
          type:
          - integer
          - "null"
          minimum: 0
          maximum: 36500
        pessimisticDays:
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
        lagElapsed:
          type: boolean
      required:
      - workItem
      - dependencyType
      - leadLagDays
      - lagElapsed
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
    WorkMilestones:
      type: object
      properties:
        required:
          type: array
          items:
            $ref: "#/components/schemas/MilestoneRef"
        linked:
          type: array
          items:
            $ref: "#/components/schemas/MilestoneRef"
      required:
      - required
      - linked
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
    WorkVendorList:
      type: object
      properties:
        vendors:
          type: array
          items:
            $ref: "#/components/schemas/Vendor"
      required:
      - vendors
    WrittenClaim:
      type: object
      properties:
        letter:
          $ref: "#/components/schemas/Export"
        gaps:
          type: array
          items:
            $ref: "#/components/schemas/EnclosureGap"
      required:
      - letter
      - gaps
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
                properties:
                  file:
                    type: string
                    format: binary
                required:
                - file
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
          minimum: 1
          maximum: 100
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
          minimum: 1
          maximum: 100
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
                properties:
                  file:
                    type: string
                    format: binary
                required:
                - file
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
          minimum: 1
          maximum: 100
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
          minimum: 1
          maximum: 100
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
          minimum: 1
          maximum: 100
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
          minimum: 1
          maximum: 100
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
          minimum: 1
          maximum: 100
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
          minimum: 1
          maximum: 100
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
                properties:
                  file:
                    type: string
                    format: binary
                required:
                - file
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
                properties:
                  file:
                    type: string
                    format: binary
                required:
                - file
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
                properties:
                  file:
                    type: string
                    format: binary
                required:
                - file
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
          minimum: 1
          maximum: 100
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
                properties:
                  file:
                    type: string
                    format: binary
                required:
                - file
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
          minimum: 1
          maximum: 100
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
                properties:
                  file:
                    type: string
                    format: binary
                required:
                - file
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
          minimum: 1
          maximum: 100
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
                properties:
                  file:
                    type: string
                    format: binary
                required:
                - file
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
          minimum: 1
          maximum: 100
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
          minimum: 1
          maximum: 100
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
