package cornerstone.upkeep.demo;

import cornerstone.insight.forecast.ForecastSettingsPatch;
import cornerstone.insight.forecast.ForecastSettingsService;
import cornerstone.project.area.AreaFields;
import cornerstone.project.area.AreaService;
import cornerstone.project.settings.SettingsPatch;
import cornerstone.project.settings.SettingsService;
import cornerstone.project.vendor.ContactFields;
import cornerstone.project.vendor.ContactService;
import cornerstone.project.vendor.VendorFields;
import cornerstone.project.vendor.VendorService;
import jakarta.inject.Singleton;

@Singleton
record DemoProject(
        SettingsService settings,
        AreaService areas,
        VendorService vendors,
        ContactService contacts,
        ForecastSettingsService forecast) {
    void enter(DemoFiles files) {
        files.records(
                "settings", SettingsPatch.class, patch -> settings.update(patch).projectName());
        files.records(
                "forecast",
                ForecastSettingsPatch.class,
                patch -> forecast.update(patch).toString());
        files.records("areas", AreaFields.class, fields -> areas.create(fields).id());
        files.records(
                "vendors", VendorFields.class, fields -> vendors.create(fields).id());
        files.children("contacts", ContactFields.class, contacts::create);
    }
}
