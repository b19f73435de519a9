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
  contactAddress: Example Town Bank, Market Square 1, 00000 Example Town
  commitmentRate: 0.25
  commitmentFrom: today-60
  notes: Paid out against invoices, once the savings are used.
# Less than is planned on it: the family counts on its grants, and the forecast has something to say.
efficiency-loan:
  name: Energy efficiency loan
  sourceType: bank_loan
  totalAmount: 100000
  interestRate: 2.1
  terms: Fixed for 10 years
