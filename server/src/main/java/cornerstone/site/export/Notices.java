package cornerstone.site.export;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.Words;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.wire.Patch;
import cornerstone.project.reference.ReferenceCheck;
import cornerstone.project.settings.SettingsService;
import cornerstone.project.vendor.VendorQueries;
import cornerstone.project.vendor.VendorView;
import cornerstone.site.defect.DefectQueries;
import cornerstone.site.defect.DefectView;
import cornerstone.site.photo.PhotoQueries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;

/** Checks a request for a notice, and reads all that the letter says. */
@ApplicationScoped
class Notices {
    private final DefectQueries defects;
    private final VendorQueries vendors;
    private final PhotoQueries photos;
    private final ReferenceCheck references;
    private final SettingsService settings;
    private final CurrentUser currentUser;
    private final Illustrations illustrations;
    private final Letterheads letterheads;

    Notices(
            DefectQueries defects,
            VendorQueries vendors,
            PhotoQueries photos,
            ReferenceCheck references,
            SettingsService settings,
            CurrentUser currentUser,
            Illustrations illustrations,
            Letterheads letterheads) {
        this.defects = defects;
        this.vendors = vendors;
        this.photos = photos;
        this.references = references;
        this.settings = settings;
        this.currentUser = currentUser;
        this.illustrations = illustrations;
        this.letterheads = letterheads;
    }

    @Transactional
    Draft draft(NoticeRequest request) {
        references.vendor(Patch.of(request.vendorId()), "/vendorId");
        if (request.deadline().isBefore(settings.today())) {
            throw ApiException.invalid("/deadline", "deadline_passed", "must not be in the past");
        }
        List<DefectView> chosen = defectsOf(request);
        VendorView vendor = vendors.get(request.vendorId());
        Letterhead letterhead =
                letterheads.to(Address.of(vendor.name(), vendor.address()), request.sender(), request.locale());
        Words words = letterhead.words();
        NoticeLetter letter = new NoticeLetter(
                words,
                letterhead,
                request.deadline(),
                request.remark().value().orElse(null),
                chosen,
                photos.of(RecordType.DEFECT, request.defectIds()),
                illustrations);
        return new Draft(
                ExportKind.DEFECT_NOTICE,
                words.of("notice.name", vendor.name()),
                words,
                chosen.size(),
                vendor.id(),
                null,
                currentUser.id(),
                letter);
    }

    private List<DefectView> defectsOf(NoticeRequest request) {
        List<DefectView> chosen = defects.withIds(request.defectIds());
        if (chosen.size() < Set.copyOf(request.defectIds()).size()) {
            throw ApiException.unknownReference("/defectIds", "defect");
        }
        if (!chosen.stream()
                .map(DefectView::vendor)
                .allMatch(vendor -> vendor != null && vendor.id().equals(request.vendorId()))) {
            throw ApiException.invalid("/defectIds", "other_vendor", "must all be this vendor's");
        }
        return chosen;
    }
}
