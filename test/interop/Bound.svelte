<script>
  let props = $state.raw({});
  let look = $state.raw();
  export const show = (next, attachment) => ([props, look] = [next, attachment]);
</script>

<x-switch {...props} {@attach look}></x-switch>
<x-switch state={props.state} size={props.size} checked={props.checked}></x-switch>
