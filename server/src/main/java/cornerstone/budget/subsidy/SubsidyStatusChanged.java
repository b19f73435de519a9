package cornerstone.budget.subsidy;

public record SubsidyStatusChanged(String programId, String name, ApplicationStatus previous, ApplicationStatus next) {}
