package cornerstone.upkeep.demo;

import cornerstone.plan.baseline.BaselineName;
import cornerstone.plan.baseline.BaselineService;
import cornerstone.plan.dependency.DependencyService;
import cornerstone.plan.dependency.NewDependency;
import cornerstone.plan.household.DeliveryDependencies;
import cornerstone.plan.household.HouseholdItemFields;
import cornerstone.plan.household.HouseholdService;
import cornerstone.plan.household.PredecessorId;
import cornerstone.plan.milestone.MilestoneFields;
import cornerstone.plan.milestone.MilestoneService;
import cornerstone.plan.note.NoteContent;
import cornerstone.plan.note.NoteService;
import cornerstone.plan.subtask.SubtaskFields;
import cornerstone.plan.subtask.SubtaskService;
import cornerstone.plan.workitem.WorkItemFields;
import cornerstone.plan.workitem.WorkItemService;
import jakarta.inject.Singleton;

@Singleton
record DemoPlan(
        WorkItemService workItems,
        DependencyService dependencies,
        SubtaskService subtasks,
        NoteService notes,
        MilestoneService milestones,
        BaselineService baselines,
        HouseholdService purchases,
        DeliveryDependencies deliveries) {
    void enter(DemoFiles files) {
        files.records(
                "work-items",
                WorkItemFields.class,
                fields -> workItems.create(fields).core().id());
        files.children("dependencies", NewDependency.class, dependencies::create);
        files.children("subtasks", SubtaskFields.class, subtasks::create);
        files.children("notes", NoteContent.class, notes::create);
        files.records(
                "milestones",
                MilestoneFields.class,
                fields -> String.valueOf(
                        milestones.create(fields).summary().core().id()));
        files.changes(
                "milestones-reached",
                MilestoneFields.class,
                (id, fields) -> milestones.update(Integer.parseInt(id), fields));
        files.records(
                "baselines",
                BaselineName.class,
                name -> baselines.saveToday(name).id());

        files.records(
                "purchases",
                HouseholdItemFields.class,
                fields -> purchases.create(fields).summary().delivery().id());
        files.children("purchase-dependencies", PredecessorId.class, deliveries::add);
    }

    void delay(DemoFiles files) {
        files.changes("work-delays", WorkItemFields.class, workItems::update);
    }
}
