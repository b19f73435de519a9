/** An elevation of a house that is half built, above its schedule. */
export function HouseDrawing() {
  return (
    <svg
      viewBox="0 0 400 340"
      aria-hidden
      fill="none"
      stroke="var(--color-accent)"
      strokeWidth="1.5"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d="M80 230V130h240v100z" fill="var(--color-surface)" />
      <path d="M60 146.5 200 31l140 115.5M200 31v99M140 80.5V130M260 80.5V130" strokeDasharray="3 6" />
      <path d="M10 230h380M182 230v-68h36v68M210 198v4M112 160h44v36h-44zM134 160v36M244 160h44v36h-44zM266 160v36" />
      <path d="M80 210h28v20H80z" fill="var(--color-accent)" />
      <path d="M358 230v-52m0 30 10-10m-10 0-8-8" />
      <circle cx="358" cy="190" r="22" opacity=".45" />
      <g stroke="none" fill="var(--chart-bar)">
        <rect x="80" y="256" width="56" height="10" rx="3" />
        <rect x="140" y="274" width="84" height="10" rx="3" />
        <rect x="228" y="292" width="72" height="10" rx="3" opacity=".4" />
        <path d="m314 307 8 8-8 8-8-8z" fill="var(--chart-critical)" />
      </g>
    </svg>
  );
}
