package cornerstone.exchange.dav;

import ezvcard.VCard;
import ezvcard.VCardVersion;
import ezvcard.io.text.VCardWriter;
import ezvcard.parameter.AddressType;
import ezvcard.parameter.EmailType;
import ezvcard.parameter.TelephoneType;
import ezvcard.property.Address;
import ezvcard.property.Revision;
import ezvcard.property.StructuredName;
import ezvcard.property.Uid;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes cards as vCard 3.0, the version that every client reads. */
final class VCards {
    private VCards() {}

    static String write(Card card, @Nullable String site) {
        StringWriter text = new StringWriter();
        try (VCardWriter writer = new VCardWriter(text, VCardVersion.V3_0)) {
            writer.setAddProdId(false);
            writer.getVObjectWriter().getFoldedLineWriter().setLineLength(null);
            writer.write(build(card, site));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return ContentLines.fold(text.toString());
    }

    private static VCard build(Card card, @Nullable String site) {
        VCard vcard = new VCard();
        vcard.setUid(new Uid("urn:uuid:" + card.name()));
        vcard.setRevision(new Revision(card.changedAt()));
        put(card.title(), vcard::setFormattedName);
        put(card.firm(), vcard::setOrganization);
        addName(card, vcard);
        put(card.reach().email(), email -> vcard.addEmail(email, EmailType.WORK));
        put(card.reach().phone(), phone -> vcard.addTelephoneNumber(phone, TelephoneType.WORK));
        put(card.reach().address(), street -> {
            Address address = new Address();
            address.setStreetAddress(street);
            address.getTypes().add(AddressType.WORK);
            vcard.addAddress(address);
        });
        put(card.notes(), vcard::addNote);
        put(site, base -> vcard.addUrl(base + card.page()));
        return vcard;
    }

    private static void addName(Card card, VCard vcard) {
        StructuredName name = new StructuredName();
        Card.Person person = card.person();
        if (person == null) {
            put(card.firm(), name::setFamily);
            vcard.addExtendedProperty("KIND", "org");
            vcard.addExtendedProperty("X-ABShowAs", "COMPANY"); // Apple's word for the same
        } else {
            put(person.lastName(), name::setFamily);
            put(person.firstName(), name::setGiven);
            put(person.role(), vcard::addTitle);
        }
        vcard.setStructuredName(name);
    }

    private static void put(@Nullable String value, Consumer<String> property) {
        if (value != null && !value.isBlank()) {
            property.accept(ContentLines.clean(value));
        }
    }
}
