import type { Status } from "./parcel.js";

declare function Icon(props: { name: string }): null;

export const Badge = ({ status }: { status: Status }) => (
  <>
    {status === "packed" && <Icon name="box" />}
    {status === "shipped" && <Icon name="van" />}
    {status === "delivered" && <Icon name="home" />}
  </>
);
