# Where the invented family's money comes from.
savings:
  name: Savings
  sourceType: savings
  totalAmount: 135000
mortgage:
  name: Mortgage
  sourceType: bank_loan
  totalAmount: 310000
  interestRate: 3.6
  terms: Fixed for 15 years, 2 % repayment
  reference: DEMO-4711
  commitmentRate: 0.25
  commitmentFrom: today-60
  notes: Paid out against invoices, once the savings are used.
efficiency-loan:
  name: Energy efficiency loan
  sourceType: bank_loan
  totalAmount: 115000
  interestRate: 2.1
  terms: Fixed for 10 years
