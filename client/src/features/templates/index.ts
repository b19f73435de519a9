export { CostGroupsButton } from './CostGroupsButton';
export { TemplateButton, TemplateDialog, TemplateMenuItem } from './TemplateDialog';
export { TemplateForm } from './TemplateForm';
export { useTemplateDraft } from './useTemplateDraft';
