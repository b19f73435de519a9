package cornerstone.exchange.einvoice;

/** Where a syntax keeps each value, as paths for {@link Element#all}. */
record Places(
        String profile,
        String typeCode,
        String number,
        String issueDate,
        String dueDate,
        String seller,
        String ibans,
        String paymentReference,
        String currency,
        String netTotal,
        String taxTotal,
        String grossTotal,
        String prepaid,
        String rounding,
        String amountDue,
        String precedingInvoices,
        String terms) {

    static final Places UBL = new Places(
            "CustomizationID",
            "InvoiceTypeCode|CreditNoteTypeCode",
            "ID",
            "IssueDate",
            "DueDate|PaymentMeans/PaymentDueDate",
            "AccountingSupplierParty/Party/PartyLegalEntity/RegistrationName|AccountingSupplierParty/Party/PartyName/Name",
            "PaymentMeans/PayeeFinancialAccount/ID",
            "PaymentMeans/PaymentID",
            "DocumentCurrencyCode",
            "LegalMonetaryTotal/TaxExclusiveAmount",
            "TaxTotal/TaxAmount",
            "LegalMonetaryTotal/TaxInclusiveAmount",
            "LegalMonetaryTotal/PrepaidAmount",
            "LegalMonetaryTotal/PayableRoundingAmount",
            "LegalMonetaryTotal/PayableAmount",
            "BillingReference/InvoiceDocumentReference/ID",
            "PaymentTerms");

    static final Places CII = crossIndustry(
            "ExchangedDocumentContext",
            "ExchangedDocument",
            "SupplyChainTradeTransaction/ApplicableHeaderTrade",
            "SpecifiedTradeSettlementHeaderMonetarySummation");

    static final Places ZUGFERD_1 = crossIndustry(
            "SpecifiedExchangedDocumentContext",
            "HeaderExchangedDocument",
            "SpecifiedSupplyChainTradeTransaction/ApplicableSupplyChainTrade",
            "SpecifiedTradeSettlementMonetarySummation");

    /** The two generations differ only in the names of their outer elements. */
    private static Places crossIndustry(String context, String document, String trade, String summation) {
        String settlement = trade + "Settlement/";
        String totals = settlement + summation + "/";
        return new Places(
                context + "/GuidelineSpecifiedDocumentContextParameter/ID",
                document + "/TypeCode",
                document + "/ID",
                document + "/IssueDateTime/DateTimeString",
                settlement + "SpecifiedTradePaymentTerms/DueDateDateTime/DateTimeString",
                trade + "Agreement/SellerTradeParty/Name",
                settlement + "SpecifiedTradeSettlementPaymentMeans/PayeePartyCreditorFinancialAccount/IBANID",
                settlement + "PaymentReference",
                settlement + "InvoiceCurrencyCode",
                totals + "TaxBasisTotalAmount",
                totals + "TaxTotalAmount",
                totals + "GrandTotalAmount",
                totals + "TotalPrepaidAmount",
                totals + "RoundingAmount",
                totals + "DuePayableAmount",
                settlement + "InvoiceReferencedDocument/IssuerAssignedID",
                settlement + "SpecifiedTradePaymentTerms");
    }
}
