/** Gives each owner its own instance of a feature on first use, so that the core need not import the feature. */
export function perOwner<Owner extends object, T>(create: (owner: Owner) => T): (owner: Owner) => T {
  const instances = new WeakMap<Owner, T>();
  return (owner) => {
    let instance = instances.get(owner);
    if (instance === undefined) instances.set(owner, (instance = create(owner)));
    return instance;
  };
}
