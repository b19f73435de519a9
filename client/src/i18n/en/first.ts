export default import.meta.glob<object>('./{common,app,signin,overview,schedule,budget}.json', {
  eager: true,
  import: 'default',
});
