package cornerstone.site.defect;

public record DefectEnvelope(DefectView defect) {}
