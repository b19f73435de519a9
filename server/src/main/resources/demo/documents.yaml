# The files are in documents/.
document-soil-report:
  entityType: work_item
  entityId: $soil
  name: Soil report.pdf
  file: soil-report.pdf
document-building-permit:
  entityType: work_item
  entityId: $permit
  name: Building permit.pdf
  file: building-permit.pdf
document-roofing-contract:
  entityType: vendor
  entityId: $roofer
  name: Roofing contract.pdf
  file: roofing-contract.pdf
document-loan-agreement:
  entityType: budget_source
  entityId: $mortgage
  name: Loan agreement.pdf
  file: loan-agreement.pdf
