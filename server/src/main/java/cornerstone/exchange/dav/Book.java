package cornerstone.exchange.dav;

/** The two collections that hold items, and the names by which CalDAV and CardDAV differ. */
enum Book {
    CALENDAR("/dav/calendars/", "cal:calendar", "cal:calendar-data", "text/calendar; charset=utf-8"),
    ADDRESSES("/dav/addressbooks/", "card:addressbook", "card:address-data", "text/vcard; charset=utf-8");

    final String home;
    final String path;
    final String type;
    final String query;
    final String multiget;
    final String data;
    final String mediaType;

    Book(String home, String type, String data, String mediaType) {
        this.home = home;
        this.path = home + "default/";
        this.type = type;
        this.query = type + "-query";
        this.multiget = type + "-multiget";
        this.data = data;
        this.mediaType = mediaType;
    }
}
